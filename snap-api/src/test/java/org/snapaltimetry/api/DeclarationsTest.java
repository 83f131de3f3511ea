package org.snapaltimetry.api;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Assume;
import org.junit.Test;

/**
 * Compares each declaration with the SNAP at SNAP_HOME. A wrong one compiles, and then fails at run
 * time or, for a constant or a retention, silently. A member may be declared on a subtype of the
 * type that has it in SNAP, since the JVM finds it there too.
 */
public class DeclarationsTest {
  private static final Path CLASSES = Path.of("target", "classes");
  private static final int ACCESS = Modifier.PUBLIC | Modifier.PROTECTED;

  private final List<String> differences = new ArrayList<>();

  @Test
  public void everyDeclarationIsSnaps() throws Exception {
    String home = System.getenv("SNAP_HOME");
    Assume.assumeTrue("SNAP_HOME is not set", home != null);
    List<URL> jars = new ArrayList<>();
    for (String cluster : List.of("snap", "platform", "ide")) {
      for (Path jar : files(Path.of(home, cluster), ".jar")) {
        jars.add(jar.toUri().toURL());
      }
    }
    List<Path> classes = files(CLASSES, ".class");
    assertFalse(classes.isEmpty());
    try (URLClassLoader snap =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path file : classes) {
        String name =
            CLASSES.relativize(file).toString().replace(".class", "").replace(File.separator, ".");
        compare(Class.forName(name, false, getClass().getClassLoader()), snap.loadClass(name));
      }
    }
    assertEquals("", String.join("\n", differences));
  }

  private void compare(Class<?> ours, Class<?> real) throws ReflectiveOperationException {
    same(ours, "kind", kind(ours), kind(real));
    Set<String> supertypes = supertypes(real).map(Class::getName).collect(Collectors.toSet());
    supertypes(ours)
        .forEach(type -> same(ours, "is a " + type, true, supertypes.contains(type.getName())));
    if (ours.isAnnotation()) {
      same(
          ours,
          "retention",
          ours.getAnnotation(Retention.class),
          real.getAnnotation(Retention.class));
      same(ours, "target", ours.getAnnotation(Target.class), real.getAnnotation(Target.class));
    }
    for (Constructor<?> constructor : visible(ours.getDeclaredConstructors()).toList()) {
      find(constructor, visible(real.getDeclaredConstructors()));
    }
    for (Method method : visible(ours.getDeclaredMethods()).toList()) {
      find(method, supertypes(real).flatMap(type -> visible(type.getDeclaredMethods())));
    }
    for (Field field : visible(ours.getDeclaredFields()).toList()) {
      Field other =
          supertypes(real)
              .flatMap(type -> visible(type.getDeclaredFields()))
              .filter(candidate -> candidate.getName().equals(field.getName()))
              .findFirst()
              .orElseThrow(() -> new NoSuchFieldException(field.toString()));
      same(field, "type", field.getType().getName(), other.getType().getName());
      same(field, "modifiers", field.getModifiers(), other.getModifiers());
      if (Modifier.isStatic(field.getModifiers())
          && (field.getType().isPrimitive() || field.getType() == String.class)) {
        same(field, "value", field.get(null), other.get(null));
      }
    }
  }

  private void find(Executable ours, Stream<? extends Executable> candidates) {
    same(
        ours,
        "exists",
        true,
        candidates.map(DeclarationsTest::signature).anyMatch(signature(ours)::equals));
  }

  private static String signature(Executable member) {
    String result =
        member instanceof Method method
            ? method.getReturnType().getName()
                + Arrays.deepToString(new Object[] {method.getDefaultValue()})
            : "";
    List<String> checked =
        Arrays.stream(member.getExceptionTypes())
            .filter(type -> !RuntimeException.class.isAssignableFrom(type))
            .map(type -> IOException.class.isAssignableFrom(type) ? IOException.class : type)
            .map(Class::getName)
            .distinct()
            .sorted()
            .toList();
    return Modifier.toString(member.getModifiers() & (ACCESS | Modifier.STATIC))
        + (" " + result + " " + member.getName())
        + Arrays.toString(member.getParameterTypes())
        + checked;
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    }
    return type.isAnnotation() ? "annotation" : Modifier.toString(type.getModifiers());
  }

  /** The type itself, and all that it extends or implements. */
  private static Stream<Class<?>> supertypes(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(DeclarationsTest::supertypes));
  }

  private static <T extends Member> Stream<T> visible(T[] members) {
    return Arrays.stream(members).filter(member -> (member.getModifiers() & ACCESS) != 0);
  }

  private void same(Object subject, String what, Object ours, Object real) {
    if (!Objects.equals(ours, real)) {
      differences.add(subject + ", " + what + ": " + ours + " here, " + real + " in SNAP");
    }
  }

  private static List<Path> files(Path folder, String extension) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).toList();
    }
  }
}
