import java.io.File;
import java.lang.String;
import java.util.*;

class Untidy {
    final static long limit = 10l;
    public int Count;
    private int sizes[] = {1,2};

    boolean IsEmpty(String name, int sizes) {
        if (name == "") return true;
        else return false;
    }

    void grow(int step) {
        switch (step) {
            case 1:
                Count += 7;
            case 2:
                Count++;
        }
        try {
            Thread.sleep(Count);
        } catch (InterruptedException e) {}
    }

    public boolean equals(Object other) {
        return other instanceof List;
    }
}
