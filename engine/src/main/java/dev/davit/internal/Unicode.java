package dev.davit.internal;

/** Makes Java's UTF-16 strings behave as their UTF-8 form does, so that all backends agree. */
public final class Unicode {
    private Unicode() {}

    /** Tells whether the text survives a trip through UTF-8. */
    public static boolean isWellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (Character.isSurrogate(unit)
                    && (++i == text.length() || !Character.isSurrogatePair(unit, text.charAt(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Replaces each lone surrogate with U+FFFD. */
    public static String wellFormed(String text) {
        if (isWellFormed(text)) {
            return text;
        }
        int[] mended = text.codePoints()
                .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
                .toArray();
        return new String(mended, 0, mended.length);
    }

    /** Returns the code points; several times quicker than a stream on short words. */
    public static int[] codePoints(String text) {
        int[] points = new int[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < points.length; i++) {
            points[i] = text.codePointAt(at);
            at += Character.charCount(points[i]);
        }
        return points;
    }

    /** Compares by code point, which is the order of UTF-8 bytes. */
    public static int compare(String a, String b) {
        for (int i = 0, shared = Math.min(a.length(), b.length()); i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
