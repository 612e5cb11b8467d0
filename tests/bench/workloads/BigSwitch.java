// An interpreter's switch of 170 cases, just small enough for the JIT, that no option reaches: they shape the report.
// slowdown: 1.5
public class BigSwitch {
    @Conditional
    static boolean HEXADECIMAL = Boolean.getBoolean("HEXADECIMAL");
    @Conditional
    static boolean REGISTERS = Boolean.getBoolean("REGISTERS");
    @Conditional
    static boolean COUNT = Boolean.getBoolean("COUNT");

    static final int OPERATIONS = 170;
    static final int STEPS = 70_000_000;

    static int[] r = new int[16];
    static int acc;

    static void step(int operation) {
        switch (operation) {
            case 0 -> { r[0] += r[1] ^ (acc + 0); acc += r[0] >>> 3; }
            case 1 -> { r[1] += r[8] ^ (acc + 1); acc += r[3] >>> 3; }
            case 2 -> { r[2] += r[15] ^ (acc + 2); acc += r[6] >>> 3; }
            case 3 -> { r[3] += r[6] ^ (acc + 3); acc += r[9] >>> 3; }
            case 4 -> { r[4] += r[13] ^ (acc + 4); acc += r[12] >>> 3; }
            case 5 -> { r[5] += r[4] ^ (acc + 5); acc += r[15] >>> 3; }
            case 6 -> { r[6] += r[11] ^ (acc + 6); acc += r[2] >>> 3; }
            case 7 -> { r[7] += r[2] ^ (acc + 7); acc += r[5] >>> 3; }
            case 8 -> { r[8] += r[9] ^ (acc + 8); acc += r[8] >>> 3; }
            case 9 -> { r[9] += r[0] ^ (acc + 9); acc += r[11] >>> 3; }
            case 10 -> { r[10] += r[7] ^ (acc + 10); acc += r[14] >>> 3; }
            case 11 -> { r[11] += r[14] ^ (acc + 11); acc += r[1] >>> 3; }
            case 12 -> { r[12] += r[5] ^ (acc + 12); acc += r[4] >>> 3; }
            case 13 -> { r[13] += r[12] ^ (acc + 13); acc += r[7] >>> 3; }
            case 14 -> { r[14] += r[3] ^ (acc + 14); acc += r[10] >>> 3; }
            case 15 -> { r[15] += r[10] ^ (acc + 15); acc += r[13] >>> 3; }
            case 16 -> { r[0] += r[1] ^ (acc + 16); acc += r[0] >>> 3; }
            case 17 -> { r[1] += r[8] ^ (acc + 17); acc += r[3] >>> 3; }
            case 18 -> { r[2] += r[15] ^ (acc + 18); acc += r[6] >>> 3; }
            case 19 -> { r[3] += r[6] ^ (acc + 19); acc += r[9] >>> 3; }
            case 20 -> { r[4] += r[13] ^ (acc + 20); acc += r[12] >>> 3; }
            case 21 -> { r[5] += r[4] ^ (acc + 21); acc += r[15] >>> 3; }
            case 22 -> { r[6] += r[11] ^ (acc + 22); acc += r[2] >>> 3; }
            case 23 -> { r[7] += r[2] ^ (acc + 23); acc += r[5] >>> 3; }
            case 24 -> { r[8] += r[9] ^ (acc + 24); acc += r[8] >>> 3; }
            case 25 -> { r[9] += r[0] ^ (acc + 25); acc += r[11] >>> 3; }
            case 26 -> { r[10] += r[7] ^ (acc + 26); acc += r[14] >>> 3; }
            case 27 -> { r[11] += r[14] ^ (acc + 27); acc += r[1] >>> 3; }
            case 28 -> { r[12] += r[5] ^ (acc + 28); acc += r[4] >>> 3; }
            case 29 -> { r[13] += r[12] ^ (acc + 29); acc += r[7] >>> 3; }
            case 30 -> { r[14] += r[3] ^ (acc + 30); acc += r[10] >>> 3; }
            case 31 -> { r[15] += r[10] ^ (acc + 31); acc += r[13] >>> 3; }
            case 32 -> { r[0] += r[1] ^ (acc + 32); acc += r[0] >>> 3; }
            case 33 -> { r[1] += r[8] ^ (acc + 33); acc += r[3] >>> 3; }
            case 34 -> { r[2] += r[15] ^ (acc + 34); acc += r[6] >>> 3; }
            case 35 -> { r[3] += r[6] ^ (acc + 35); acc += r[9] >>> 3; }
            case 36 -> { r[4] += r[13] ^ (acc + 36); acc += r[12] >>> 3; }
            case 37 -> { r[5] += r[4] ^ (acc + 37); acc += r[15] >>> 3; }
            case 38 -> { r[6] += r[11] ^ (acc + 38); acc += r[2] >>> 3; }
            case 39 -> { r[7] += r[2] ^ (acc + 39); acc += r[5] >>> 3; }
            case 40 -> { r[8] += r[9] ^ (acc + 40); acc += r[8] >>> 3; }
            case 41 -> { r[9] += r[0] ^ (acc + 41); acc += r[11] >>> 3; }
            case 42 -> { r[10] += r[7] ^ (acc + 42); acc += r[14] >>> 3; }
            case 43 -> { r[11] += r[14] ^ (acc + 43); acc += r[1] >>> 3; }
            case 44 -> { r[12] += r[5] ^ (acc + 44); acc += r[4] >>> 3; }
            case 45 -> { r[13] += r[12] ^ (acc + 45); acc += r[7] >>> 3; }
            case 46 -> { r[14] += r[3] ^ (acc + 46); acc += r[10] >>> 3; }
            case 47 -> { r[15] += r[10] ^ (acc + 47); acc += r[13] >>> 3; }
            case 48 -> { r[0] += r[1] ^ (acc + 48); acc += r[0] >>> 3; }
            case 49 -> { r[1] += r[8] ^ (acc + 49); acc += r[3] >>> 3; }
            case 50 -> { r[2] += r[15] ^ (acc + 50); acc += r[6] >>> 3; }
            case 51 -> { r[3] += r[6] ^ (acc + 51); acc += r[9] >>> 3; }
            case 52 -> { r[4] += r[13] ^ (acc + 52); acc += r[12] >>> 3; }
            case 53 -> { r[5] += r[4] ^ (acc + 53); acc += r[15] >>> 3; }
            case 54 -> { r[6] += r[11] ^ (acc + 54); acc += r[2] >>> 3; }
            case 55 -> { r[7] += r[2] ^ (acc + 55); acc += r[5] >>> 3; }
            case 56 -> { r[8] += r[9] ^ (acc + 56); acc += r[8] >>> 3; }
            case 57 -> { r[9] += r[0] ^ (acc + 57); acc += r[11] >>> 3; }
            case 58 -> { r[10] += r[7] ^ (acc + 58); acc += r[14] >>> 3; }
            case 59 -> { r[11] += r[14] ^ (acc + 59); acc += r[1] >>> 3; }
            case 60 -> { r[12] += r[5] ^ (acc + 60); acc += r[4] >>> 3; }
            case 61 -> { r[13] += r[12] ^ (acc + 61); acc += r[7] >>> 3; }
            case 62 -> { r[14] += r[3] ^ (acc + 62); acc += r[10] >>> 3; }
            case 63 -> { r[15] += r[10] ^ (acc + 63); acc += r[13] >>> 3; }
            case 64 -> { r[0] += r[1] ^ (acc + 64); acc += r[0] >>> 3; }
            case 65 -> { r[1] += r[8] ^ (acc + 65); acc += r[3] >>> 3; }
            case 66 -> { r[2] += r[15] ^ (acc + 66); acc += r[6] >>> 3; }
            case 67 -> { r[3] += r[6] ^ (acc + 67); acc += r[9] >>> 3; }
            case 68 -> { r[4] += r[13] ^ (acc + 68); acc += r[12] >>> 3; }
            case 69 -> { r[5] += r[4] ^ (acc + 69); acc += r[15] >>> 3; }
            case 70 -> { r[6] += r[11] ^ (acc + 70); acc += r[2] >>> 3; }
            case 71 -> { r[7] += r[2] ^ (acc + 71); acc += r[5] >>> 3; }
            case 72 -> { r[8] += r[9] ^ (acc + 72); acc += r[8] >>> 3; }
            case 73 -> { r[9] += r[0] ^ (acc + 73); acc += r[11] >>> 3; }
            case 74 -> { r[10] += r[7] ^ (acc + 74); acc += r[14] >>> 3; }
            case 75 -> { r[11] += r[14] ^ (acc + 75); acc += r[1] >>> 3; }
            case 76 -> { r[12] += r[5] ^ (acc + 76); acc += r[4] >>> 3; }
            case 77 -> { r[13] += r[12] ^ (acc + 77); acc += r[7] >>> 3; }
            case 78 -> { r[14] += r[3] ^ (acc + 78); acc += r[10] >>> 3; }
            case 79 -> { r[15] += r[10] ^ (acc + 79); acc += r[13] >>> 3; }
            case 80 -> { r[0] += r[1] ^ (acc + 80); acc += r[0] >>> 3; }
            case 81 -> { r[1] += r[8] ^ (acc + 81); acc += r[3] >>> 3; }
            case 82 -> { r[2] += r[15] ^ (acc + 82); acc += r[6] >>> 3; }
            case 83 -> { r[3] += r[6] ^ (acc + 83); acc += r[9] >>> 3; }
            case 84 -> { r[4] += r[13] ^ (acc + 84); acc += r[12] >>> 3; }
            case 85 -> { r[5] += r[4] ^ (acc + 85); acc += r[15] >>> 3; }
            case 86 -> { r[6] += r[11] ^ (acc + 86); acc += r[2] >>> 3; }
            case 87 -> { r[7] += r[2] ^ (acc + 87); acc += r[5] >>> 3; }
            case 88 -> { r[8] += r[9] ^ (acc + 88); acc += r[8] >>> 3; }
            case 89 -> { r[9] += r[0] ^ (acc + 89); acc += r[11] >>> 3; }
            case 90 -> { r[10] += r[7] ^ (acc + 90); acc += r[14] >>> 3; }
            case 91 -> { r[11] += r[14] ^ (acc + 91); acc += r[1] >>> 3; }
            case 92 -> { r[12] += r[5] ^ (acc + 92); acc += r[4] >>> 3; }
            case 93 -> { r[13] += r[12] ^ (acc + 93); acc += r[7] >>> 3; }
            case 94 -> { r[14] += r[3] ^ (acc + 94); acc += r[10] >>> 3; }
            case 95 -> { r[15] += r[10] ^ (acc + 95); acc += r[13] >>> 3; }
            case 96 -> { r[0] += r[1] ^ (acc + 96); acc += r[0] >>> 3; }
            case 97 -> { r[1] += r[8] ^ (acc + 97); acc += r[3] >>> 3; }
            case 98 -> { r[2] += r[15] ^ (acc + 98); acc += r[6] >>> 3; }
            case 99 -> { r[3] += r[6] ^ (acc + 99); acc += r[9] >>> 3; }
            case 100 -> { r[4] += r[13] ^ (acc + 100); acc += r[12] >>> 3; }
            case 101 -> { r[5] += r[4] ^ (acc + 101); acc += r[15] >>> 3; }
            case 102 -> { r[6] += r[11] ^ (acc + 102); acc += r[2] >>> 3; }
            case 103 -> { r[7] += r[2] ^ (acc + 103); acc += r[5] >>> 3; }
            case 104 -> { r[8] += r[9] ^ (acc + 104); acc += r[8] >>> 3; }
            case 105 -> { r[9] += r[0] ^ (acc + 105); acc += r[11] >>> 3; }
            case 106 -> { r[10] += r[7] ^ (acc + 106); acc += r[14] >>> 3; }
            case 107 -> { r[11] += r[14] ^ (acc + 107); acc += r[1] >>> 3; }
            case 108 -> { r[12] += r[5] ^ (acc + 108); acc += r[4] >>> 3; }
            case 109 -> { r[13] += r[12] ^ (acc + 109); acc += r[7] >>> 3; }
            case 110 -> { r[14] += r[3] ^ (acc + 110); acc += r[10] >>> 3; }
            case 111 -> { r[15] += r[10] ^ (acc + 111); acc += r[13] >>> 3; }
            case 112 -> { r[0] += r[1] ^ (acc + 112); acc += r[0] >>> 3; }
            case 113 -> { r[1] += r[8] ^ (acc + 113); acc += r[3] >>> 3; }
            case 114 -> { r[2] += r[15] ^ (acc + 114); acc += r[6] >>> 3; }
            case 115 -> { r[3] += r[6] ^ (acc + 115); acc += r[9] >>> 3; }
            case 116 -> { r[4] += r[13] ^ (acc + 116); acc += r[12] >>> 3; }
            case 117 -> { r[5] += r[4] ^ (acc + 117); acc += r[15] >>> 3; }
            case 118 -> { r[6] += r[11] ^ (acc + 118); acc += r[2] >>> 3; }
            case 119 -> { r[7] += r[2] ^ (acc + 119); acc += r[5] >>> 3; }
            case 120 -> { r[8] += r[9] ^ (acc + 120); acc += r[8] >>> 3; }
            case 121 -> { r[9] += r[0] ^ (acc + 121); acc += r[11] >>> 3; }
            case 122 -> { r[10] += r[7] ^ (acc + 122); acc += r[14] >>> 3; }
            case 123 -> { r[11] += r[14] ^ (acc + 123); acc += r[1] >>> 3; }
            case 124 -> { r[12] += r[5] ^ (acc + 124); acc += r[4] >>> 3; }
            case 125 -> { r[13] += r[12] ^ (acc + 125); acc += r[7] >>> 3; }
            case 126 -> { r[14] += r[3] ^ (acc + 126); acc += r[10] >>> 3; }
            case 127 -> { r[15] += r[10] ^ (acc + 127); acc += r[13] >>> 3; }
            case 128 -> { r[0] += r[1] ^ (acc + 128); acc += r[0] >>> 3; }
            case 129 -> { r[1] += r[8] ^ (acc + 129); acc += r[3] >>> 3; }
            case 130 -> { r[2] += r[15] ^ (acc + 130); acc += r[6] >>> 3; }
            case 131 -> { r[3] += r[6] ^ (acc + 131); acc += r[9] >>> 3; }
            case 132 -> { r[4] += r[13] ^ (acc + 132); acc += r[12] >>> 3; }
            case 133 -> { r[5] += r[4] ^ (acc + 133); acc += r[15] >>> 3; }
            case 134 -> { r[6] += r[11] ^ (acc + 134); acc += r[2] >>> 3; }
            case 135 -> { r[7] += r[2] ^ (acc + 135); acc += r[5] >>> 3; }
            case 136 -> { r[8] += r[9] ^ (acc + 136); acc += r[8] >>> 3; }
            case 137 -> { r[9] += r[0] ^ (acc + 137); acc += r[11] >>> 3; }
            case 138 -> { r[10] += r[7] ^ (acc + 138); acc += r[14] >>> 3; }
            case 139 -> { r[11] += r[14] ^ (acc + 139); acc += r[1] >>> 3; }
            case 140 -> { r[12] += r[5] ^ (acc + 140); acc += r[4] >>> 3; }
            case 141 -> { r[13] += r[12] ^ (acc + 141); acc += r[7] >>> 3; }
            case 142 -> { r[14] += r[3] ^ (acc + 142); acc += r[10] >>> 3; }
            case 143 -> { r[15] += r[10] ^ (acc + 143); acc += r[13] >>> 3; }
            case 144 -> { r[0] += r[1] ^ (acc + 144); acc += r[0] >>> 3; }
            case 145 -> { r[1] += r[8] ^ (acc + 145); acc += r[3] >>> 3; }
            case 146 -> { r[2] += r[15] ^ (acc + 146); acc += r[6] >>> 3; }
            case 147 -> { r[3] += r[6] ^ (acc + 147); acc += r[9] >>> 3; }
            case 148 -> { r[4] += r[13] ^ (acc + 148); acc += r[12] >>> 3; }
            case 149 -> { r[5] += r[4] ^ (acc + 149); acc += r[15] >>> 3; }
            case 150 -> { r[6] += r[11] ^ (acc + 150); acc += r[2] >>> 3; }
            case 151 -> { r[7] += r[2] ^ (acc + 151); acc += r[5] >>> 3; }
            case 152 -> { r[8] += r[9] ^ (acc + 152); acc += r[8] >>> 3; }
            case 153 -> { r[9] += r[0] ^ (acc + 153); acc += r[11] >>> 3; }
            case 154 -> { r[10] += r[7] ^ (acc + 154); acc += r[14] >>> 3; }
            case 155 -> { r[11] += r[14] ^ (acc + 155); acc += r[1] >>> 3; }
            case 156 -> { r[12] += r[5] ^ (acc + 156); acc += r[4] >>> 3; }
            case 157 -> { r[13] += r[12] ^ (acc + 157); acc += r[7] >>> 3; }
            case 158 -> { r[14] += r[3] ^ (acc + 158); acc += r[10] >>> 3; }
            case 159 -> { r[15] += r[10] ^ (acc + 159); acc += r[13] >>> 3; }
            case 160 -> { r[0] += r[1] ^ (acc + 160); acc += r[0] >>> 3; }
            case 161 -> { r[1] += r[8] ^ (acc + 161); acc += r[3] >>> 3; }
            case 162 -> { r[2] += r[15] ^ (acc + 162); acc += r[6] >>> 3; }
            case 163 -> { r[3] += r[6] ^ (acc + 163); acc += r[9] >>> 3; }
            case 164 -> { r[4] += r[13] ^ (acc + 164); acc += r[12] >>> 3; }
            case 165 -> { r[5] += r[4] ^ (acc + 165); acc += r[15] >>> 3; }
            case 166 -> { r[6] += r[11] ^ (acc + 166); acc += r[2] >>> 3; }
            case 167 -> { r[7] += r[2] ^ (acc + 167); acc += r[5] >>> 3; }
            case 168 -> { r[8] += r[9] ^ (acc + 168); acc += r[8] >>> 3; }
            case 169 -> { r[9] += r[0] ^ (acc + 169); acc += r[11] >>> 3; }
        }
    }

    static String show(int value) {
        return HEXADECIMAL ? Integer.toHexString(value) : Integer.toString(value);
    }

    public static void main(String[] args) {
        for (int i = 0; i < STEPS; i++)
            step(i % OPERATIONS);
        System.out.println("accumulator " + show(acc));
        if (REGISTERS) {
            for (int i = 0; i < r.length; i++)
                System.out.println("r" + i + " " + show(r[i]));
        }
        if (COUNT)
            System.out.println(STEPS + " steps");
    }
}
