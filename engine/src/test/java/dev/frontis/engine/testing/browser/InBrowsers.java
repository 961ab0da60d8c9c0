package dev.frontis.engine.testing.browser;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a class's tests once in each browser that the property {@code frontis.browsers} names:
 * {@code chromium}, which is the default, {@code firefox}, or both with a comma between.
 *
 * <p>The class's field of type {@link Browser} is set before each test. All classes share one
 * browser of each kind, which every test finds on a blank page of 1360 by 900 in the light scheme.
 * A {@code BeforeAll} method runs once for all browsers, so it is the place to build a site.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ClassTemplate
@ExtendWith(Browsers.class)
public @interface InBrowsers {}
