// Options as parameters, passed down through a search for shortest paths that they watch and do not steer.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class RoutePlanner {
    @Conditional
    static boolean COUNT_VISITS = Boolean.getBoolean("COUNT_VISITS");
    @Conditional
    static boolean TRACK_FRONTIER = Boolean.getBoolean("TRACK_FRONTIER");
    @Conditional
    static boolean VERIFY = Boolean.getBoolean("VERIFY");
    @Conditional
    static boolean FARTHEST = Boolean.getBoolean("FARTHEST");

    static final int SIDE = 120;

    record Place(int x, int y) {
    }

    record Reach(Place place, int distance) implements Comparable<Reach> {
        @Override
        public int compareTo(Reach other) {
            return Integer.compare(distance, other.distance);
        }
    }

    static long visits;
    static int frontier;
    static int farthest;

    static int cost(Place place, int round) {
        return 1 + (place.x() * 7 + place.y() * 13 + round) % 9;
    }

    static List<Place> neighbours(Place place) {
        List<Place> near = new ArrayList<>(4);
        if (place.x() > 0)
            near.add(new Place(place.x() - 1, place.y()));
        if (place.y() > 0)
            near.add(new Place(place.x(), place.y() - 1));
        if (place.x() < SIDE - 1)
            near.add(new Place(place.x() + 1, place.y()));
        if (place.y() < SIDE - 1)
            near.add(new Place(place.x(), place.y() + 1));
        return near;
    }

    static void watch(Reach reach, int waiting, boolean countsVisits, boolean tracksFrontier) {
        if (countsVisits)
            visits++;
        if (tracksFrontier)
            frontier = Math.max(frontier, waiting);
    }

    static int search(int round, boolean countsVisits, boolean tracksFrontier, boolean verifies) {
        Map<Place, Integer> done = new HashMap<>();
        java.util.PriorityQueue<Reach> open = new java.util.PriorityQueue<>();
        open.add(new Reach(new Place(0, 0), 0));
        while (!open.isEmpty()) {
            Reach reach = open.poll();
            if (done.putIfAbsent(reach.place(), reach.distance()) != null)
                continue;
            watch(reach, open.size(), countsVisits, tracksFrontier);
            if (verifies && reach.distance() < 0)
                throw new IllegalStateException("negative");
            for (Place next : neighbours(reach.place())) {
                if (!done.containsKey(next))
                    open.add(new Reach(next, reach.distance() + cost(next, round)));
            }
        }
        return done.get(new Place(SIDE - 1, SIDE - 1));
    }

    public static void main(String[] args) {
        long total = 0;
        for (int round = 0; round < 60; round++) {
            int distance = search(round, COUNT_VISITS, TRACK_FRONTIER, VERIFY);
            if (FARTHEST)
                farthest = Math.max(farthest, distance);
            total += distance;
        }
        System.out.println(total + " " + visits + " " + frontier + " " + farthest);
    }
}
