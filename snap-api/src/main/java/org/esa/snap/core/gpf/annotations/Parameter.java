package org.esa.snap.core.gpf.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Parameter {
  String defaultValue() default "";

  String unit() default "";

  String description() default "";

  String interval() default "";

  String[] valueSet() default {};
}
