package org.crecida.workspace;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that takes a {@link Workspace}, and runs on H2 and on PostgreSQL. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ParameterizedTest(name = "{displayName} on {0}", autoCloseArguments = false)
@MethodSource("org.crecida.workspace.Databases#each")
public @interface OnEachDatabase {}
