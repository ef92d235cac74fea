package dev.typebridge.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a member in every source, in place of its Java name. It may stand on the field, the getter, the setter or the
 * constructor parameter. A name that another member has too fails the deployment.
 *
 * <p>It also opens a collection, a map or a nested bean that has a getter and no setter: binding then fills the one
 * that the getter returns.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface BindName {

    /**
     * Names the member.
     *
     * @return the name that clients use
     */
    String value();
}
