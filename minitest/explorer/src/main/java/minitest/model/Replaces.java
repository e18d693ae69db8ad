package minitest.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Calls to the JDK method of the same name and parameters go to this method instead. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
    /** The class that declares the original. */
    Class<?> value();

    /** Whether the original is an instance method, whose receiver is the first parameter here. */
    boolean instance() default false;
}
