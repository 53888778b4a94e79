package org.crecida.launch;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads from the jar that Spring Boot builds, opening a library only when a search gets to it.
 * Unlike Boot's own loader it cannot list a folder, which the server and the database need.
 */
final class BatchClassLoader extends ClassLoader implements Closeable {
  private static final String CLASSES = "BOOT-INF/classes/";
  private static final String LIBRARIES = "BOOT-INF/lib/";

  /** Searched first, in the order in which a command comes to need them. */
  private static final List<String> USUAL =
      List.of(
          "commons-csv",
          "commons-io",
          "picocli",
          "snakeyaml",
          "commons-codec",
          "commons-math3",
          "jackson-core",
          "openpdf",
          "jasperreports-fonts");

  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;
  private final List<ZipEntry> libraries = new ArrayList<>();
  private final List<NestedJar> opened = new ArrayList<>();

  BatchClassLoader(File file) throws IOException {
    super(getPlatformClassLoader());
    jar = new ZipFile(file);
    String index = new String(own("BOOT-INF/classpath.idx").get(0), StandardCharsets.UTF_8);
    List<String> names = new ArrayList<>();
    for (String line : index.strip().split("\n", -1)) { // - "BOOT-INF/lib/name.jar"
      names.add(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')));
    }
    for (String usual : USUAL) {
      String start = LIBRARIES + usual;
      for (int i = 0; i < names.size(); i++) {
        if (names.get(i).startsWith(start)) {
          libraries.add(jar.getEntry(names.remove(i)));
          break;
        }
      }
    }
    for (String name : names) {
      libraries.add(jar.getEntry(name));
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    List<byte[]> found = find(name.replace('.', '/') + ".class", 1);
    if (found.isEmpty()) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, found.get(0), 0, found.get(0).length);
  }

  /** The JDK has none of Crecida's files, and asking it opens each of its modules. */
  @Override
  public @Nullable URL getResource(String name) {
    List<byte[]> found = find(name, 1);
    return found.isEmpty() ? super.getResource(name) : urlOf(name, found.get(0));
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    List<URL> urls = new ArrayList<>();
    for (byte[] content : find(name, Integer.MAX_VALUE)) {
      urls.add(urlOf(urls.size() + "/" + name, content));
    }
    return Collections.enumeration(urls);
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }

  /** The contents of the first files of this name. */
  private List<byte[]> find(String name, int most) {
    try {
      List<byte[]> found = own(CLASSES + name);
      if (name.startsWith("META-INF/")) {
        found.addAll(own(name));
      }
      // OpenPDF always asks for FOP, which the jar lacks; the search would open every library.
      if (name.contains("crecida")
          || name.startsWith("messages/")
          || name.startsWith("org/apache/fop/")) {
        return found;
      }
      for (int i = 0; i < libraries.size() && found.size() < most; i++) {
        byte[] content = library(i).read(name);
        if (content != null) {
          found.add(content);
        }
      }
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<byte[]> own(String path) throws IOException {
    List<byte[]> found = new ArrayList<>();
    ZipEntry entry = jar.getEntry(path);
    if (entry != null) {
      try (InputStream in = jar.getInputStream(entry)) {
        found.add(in.readNBytes((int) entry.getSize()));
      }
    }
    return found;
  }

  private synchronized NestedJar library(int index) throws IOException {
    if (index == opened.size()) {
      opened.add(new NestedJar(jar, libraries.get(index)));
    }
    return opened.get(index);
  }

  @SuppressWarnings("deprecation") // its successor needs Java 20
  private static URL urlOf(String name, byte[] content) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(content);
              }
            };
          }
        };
    try {
      return new URL("crecida", "", -1, "/" + name, handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
