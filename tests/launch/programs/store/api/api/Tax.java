package api;

public interface Tax {
    int on(int price);
}
