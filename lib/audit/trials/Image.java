package vlift.audit;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.Comparator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar of the running JDK's java.* modules and of sun.misc to standard output. */
public final class Image {
    private Image() {
    }

    public static void main(String[] args) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(System.out, 1 << 16))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ModuleReference module : ModuleFinder.ofSystem().findAll().stream()
                    .sorted(Comparator.comparing(each -> each.descriptor().name())).toList()) {
                String name = module.descriptor().name();
                if (name.startsWith("java.") || name.equals("jdk.unsupported")) {
                    copyClasses(module, out);
                }
            }
        }
    }

    private static void copyClasses(ModuleReference module, ZipOutputStream out) throws IOException {
        try (ModuleReader reader = module.open()) {
            for (String entry : reader.list().sorted().toList()) {
                if (entry.endsWith(".class") && !entry.equals("module-info.class")) {
                    try (InputStream in = reader.open(entry).orElseThrow()) {
                        out.putNextEntry(new ZipEntry(entry));
                        in.transferTo(out);
                    }
                }
            }
        }
    }
}
