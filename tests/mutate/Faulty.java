/** It takes two changes to make this right. */
class Faulty {
    static int area(int width, int height, int hole) {
        return width / height + hole;
    }
}
