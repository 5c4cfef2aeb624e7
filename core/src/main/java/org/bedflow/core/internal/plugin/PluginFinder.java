package org.bedflow.core.internal.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.Plugin;
import org.bedflow.api.PluginException;

/** Finds plugins on the class path, and in the folders that the user names: nowhere else. */
public final class PluginFinder {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  private PluginFinder() {}

  /** Returns the plugins of the class path, and then those of the folders' jars. */
  public static List<Plugin> find(List<Path> folders) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader parent = context == null ? Plugin.class.getClassLoader() : context;
    List<Plugin> plugins = new ArrayList<>(load(parent, "on the class path"));
    for (Path folder :
        folders.stream().map(folder -> folder.toAbsolutePath().normalize()).distinct().toList()) {
      plugins.addAll(inFolder(folder, parent));
    }
    return plugins;
  }

  /** Returns a plugin's class, and its jar if it has one of its own. */
  public static String nameOf(Plugin plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    String location =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    return plugin.getClass().getName()
        + (location.endsWith(".jar")
            ? " (" + location.substring(location.lastIndexOf('/') + 1) + ")"
            : "");
  }

  // The jars of a folder share a class loader, so that a plugin's libraries can lie beside it.
  private static List<Plugin> inFolder(Path folder, ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    List<String> declaring = new ArrayList<>();
    for (Path jar : jars(folder)) {
      try (JarFile file = new JarFile(jar.toFile())) {
        if (file.getEntry(SERVICES) != null) {
          declaring.add(String.valueOf(jar.getFileName()));
        }
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        throw new PluginException(
            jar.toString(),
            "the jar is broken (" + e.getMessage() + "). Build or copy it again, or remove it.",
            e);
      }
    }
    if (declaring.isEmpty()) {
      throw new InvalidInputException(
          folder.toString(),
          "no jar here has "
              + SERVICES
              + ". Build the plugin (mvn package), and name the folder that holds its jar.");
    }
    ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), parent);
    return load(loader, String.join(", ", declaring)).stream()
        .filter(plugin -> loader.equals(plugin.getClass().getClassLoader()))
        .toList();
  }

  private static List<Path> jars(Path folder) {
    if (Files.isRegularFile(folder) && folder.toString().endsWith(".jar")) {
      return List.of(folder);
    }
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.{jar,JAR}")) {
      entries.forEach(jars::add);
    } catch (IOException e) {
      throw new InvalidInputException(
          folder.toString(),
          "this is not a folder that can be read. Build the plugin, and name the folder that holds"
              + " its jar.");
    }
    Collections.sort(jars);
    return jars;
  }

  private static List<Plugin> load(ClassLoader loader, String where) {
    List<Plugin> plugins = new ArrayList<>();
    try {
      ServiceLoader.load(Plugin.class, loader).forEach(plugins::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new PluginException(
          where,
          "it cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          e);
    }
    return plugins;
  }
}
