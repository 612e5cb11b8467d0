// Offers a service, and keeps its provider and its options to itself.
module api {
    exports api;
    provides api.Tax with api.inner.Flat;
}
