package org.ienr.io;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ienr.cases.FuelType;

/** Derives codecs from records, given what their types do not say: defaults and special forms. */
final class Codecs {
  private record Component(Class<?> owner, String name) {}

  private final Map<Type, Codec> byType =
      new HashMap<>(
          Map.of(
              String.class,
              Scalars.TEXT,
              double.class,
              Scalars.NUMBER,
              Double.class,
              Scalars.NUMBER,
              int.class,
              Scalars.WHOLE,
              boolean.class,
              Scalars.TRUTH,
              LocalTime.class,
              Scalars.TIME,
              FuelType.class,
              Scalars.choice(FuelType.class, FuelType::key),
              OptionalDouble.class,
              optionalDouble(Scalars.NUMBER),
              OptionalInt.class,
              Scalars.WHOLE.as(
                  Integer.class, OptionalInt.class, OptionalInt::of, OptionalInt::getAsInt)));
  private final Map<Component, Codec> byComponent = new HashMap<>();
  private final Map<Component, Object> fallbacks = new HashMap<>();
  private final Map<Component, String> neededWith = new HashMap<>();
  private final Map<Component, String> renamed = new HashMap<>();

  static Codec optionalDouble(Codec number) {
    return number.as(
        Double.class, OptionalDouble.class, OptionalDouble::of, OptionalDouble::getAsDouble);
  }

  static Codec optional(Codec value) {
    return value.as(
        Object.class, Object.class, Optional::of, present -> ((Optional<?>) present).orElseThrow());
  }

  Codecs use(Class<?> type, Codec codec) {
    byType.put(type, codec);
    return this;
  }

  Codecs use(Class<? extends Record> owner, String component, Codec codec) {
    byComponent.put(new Component(owner, component), codec);
    return this;
  }

  Codecs rename(Class<? extends Record> owner, String component, String key) {
    renamed.put(new Component(owner, component), key);
    return this;
  }

  /** Makes keys optional, with the values that they have in {@code defaults}. */
  Codecs optional(Record defaults, String... keys) {
    for (RecordComponent component : defaults.getClass().getRecordComponents()) {
      if (List.of(keys).contains(component.getName())) {
        fallbacks.put(
            new Component(defaults.getClass(), component.getName()),
            Key.call(component.getAccessor(), defaults));
      }
    }
    return this;
  }

  /** Makes optional keys required wherever {@code key} is given. */
  Codecs requiredWith(Class<? extends Record> owner, String key, String... others) {
    for (String other : others) {
      neededWith.put(new Component(owner, other), key);
    }
    return this;
  }

  RecordCodec ofRecord(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    try {
      return new RecordCodec(
          type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new)),
          Stream.of(components).map(this::key).collect(toImmutableList()));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("No canonical constructor in " + type, e);
    }
  }

  private Key key(RecordComponent component) {
    Component id = new Component(component.getDeclaringRecord(), component.getName());
    Codec codec = byComponent.get(id);
    Map<Class<?>, Object> empties =
        Map.of(
            Optional.class,
            Optional.empty(),
            OptionalDouble.class,
            OptionalDouble.empty(),
            OptionalInt.class,
            OptionalInt.empty());
    return new Key(
        renamed.getOrDefault(id, id.name()),
        component.getAccessor(),
        codec == null ? of(component.getGenericType()) : codec,
        fallbacks.getOrDefault(id, empties.get(component.getType())),
        neededWith.get(id));
  }

  Codec of(Type type) {
    Codec known = byType.get(type);
    if (known != null) {
      return known;
    }
    if (type instanceof Class<?> plain && plain.isRecord()) {
      return ofRecord(plain);
    }
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Class<?> container = (Class<?>) generic.getRawType();
      Codec content = of(arguments[arguments.length - 1]);
      if (container == Optional.class) {
        return optional(content);
      }
      if (container.isAssignableFrom(ImmutableList.class)) {
        return new ListCodec(content);
      }
      if (container.isAssignableFrom(ImmutableMap.class)) {
        return new MapCodec(content);
      }
    }
    throw new IllegalArgumentException("Files have no form for " + type);
  }
}
