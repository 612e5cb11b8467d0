module app {
    requires api;
    uses api.Tax;
}
