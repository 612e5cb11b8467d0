package api.inner;

import java.util.ArrayList;
import java.util.List;

public class Flat implements api.Tax {
    static boolean ON = Boolean.getBoolean("ON");

    @Override
    public int on(int price) {
        List<Integer> parts = new ArrayList<>(List.of(price));
        if (ON) {
            parts.add(price / 5);
        }
        int[] sum = {0};
        parts.forEach(part -> sum[0] += part);
        return sum[0];
    }
}
