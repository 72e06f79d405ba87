package org.doublet.solr.compat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.solr.core.SolrCore;
import org.jspecify.annotations.Nullable;

/** A public method of Solr's, found by its name because its types differ between releases. */
final class NamedMethod {
  private final Method method;

  private NamedMethod(Method method) {
    this.method = method;
  }

  static NamedMethod of(Class<?> owner, String name, int parameters) {
    return of(owner, name, method -> method.getParameterCount() == parameters);
  }

  static NamedMethod of(Class<?> owner, String name, Predicate<Method> overload) {
    return Arrays.stream(owner.getMethods())
        .filter(method -> method.getName().equals(name) && overload.test(method))
        .findFirst()
        .map(NamedMethod::new)
        .orElseThrow(() -> SolrRelease.lacks(owner.getName() + "." + name));
  }

  static Class<?> solrClass(String name) {
    try {
      return Class.forName(name, false, SolrCore.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw SolrRelease.lacks(name);
    }
  }

  Class<?> returnType() {
    return method.getReturnType();
  }

  /** Calls a method that always has a result. */
  Object get(@Nullable Object target, @Nullable Object... arguments) {
    return Objects.requireNonNull(call(target, arguments));
  }

  /** Throws what the method throws, a checked exception as the cause of an unchecked I/O one. */
  @Nullable Object call(@Nullable Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (cause instanceof Error error) {
        throw error;
      }
      throw new UncheckedIOException(
          cause instanceof IOException io ? io : new IOException(cause.getMessage(), cause));
    }
  }
}
