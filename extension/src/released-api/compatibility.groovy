// Completes japicmp's comparison: it overlooks most changes of generic signatures, and all changes of constants and of
// an annotation's defaults, targets and retention. It also takes a new annotation element with a default for a break.
import groovy.transform.TypeChecked
import japicmp.model.JApiClass
import japicmp.model.JApiMethod
import javassist.CtClass
import javassist.CtMember
import javassist.CtMethod
import javassist.Modifier
import javassist.bytecode.AnnotationDefaultAttribute
import javassist.bytecode.SignatureAttribute

import java.lang.annotation.ElementType
import java.lang.annotation.Retention
import java.lang.annotation.Target

@TypeChecked
static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers)
}

@TypeChecked
static String defaultOf(CtMethod element) {
    return (element.methodInfo2.getAttribute(AnnotationDefaultAttribute.tag) as AnnotationDefaultAttribute)?.defaultValue
}

/** Lists what users may rely on. Each fact of the release must still hold; new ones may be added. */
@TypeChecked
static List<String> factsOf(CtClass type) {
    List<String> facts = []
    if (type.genericSignature) {
        SignatureAttribute.ClassSignature signature = SignatureAttribute.toClassSignature(type.genericSignature)
        if (signature.parameters) {
            facts << "has the type parameters ${signature.parameters}".toString()
        }
        for (SignatureAttribute.ClassType parent : [signature.superClass] + signature.interfaces.toList()) {
            if (parent.typeArguments) {
                facts << "has the supertype $parent".toString()
            }
        }
    }
    List<CtMember> members = []
    members.addAll(type.declaredBehaviors)
    members.addAll(type.declaredFields)
    for (CtMember member : members) {
        if (isVisible(member.modifiers) && member.genericSignature) {
            facts << "declares $member.name $member.genericSignature".toString()
        }
    }
    type.declaredFields.findAll { isVisible(it.modifiers) && it.constantValue != null }.each {
        facts << "has the constant $it.name = $it.constantValue".toString()
    }
    if (type.annotation) {
        type.declaredMethods.findAll { defaultOf(it) != null }.each {
            facts << "has the default $it.name = ${defaultOf(it)}".toString()
        }
        for (ElementType target : (type.getAnnotation(Target) as Target)?.value() ?: ElementType.values()) {
            facts << "has the target $target".toString()
        }
        facts << "has the retention ${(type.getAnnotation(Retention) as Retention)?.value()}".toString()
    }
    return facts
}

@TypeChecked
static List<JApiClass> complete(List<JApiClass> comparison) {
    List<String> broken = []
    for (JApiClass type : comparison) {
        if (type.oldClass.present && type.newClass.present && isVisible(type.oldClass.get().modifiers)) {
            List<String> lost = factsOf(type.oldClass.get()) - factsOf(type.newClass.get())
            lost.each { broken << "$type.fullyQualifiedName no longer $it".toString() }
        }
        for (JApiMethod method : type.methods) {
            if (!method.oldMethod.present && defaultOf(method.newMethod.get()) != null) {
                method.compatibilityChanges.clear()
            }
        }
    }
    if (broken) {
        throw new IllegalStateException('The released API is broken:\n  ' + broken.join('\n  '))
    }
    return comparison
}

return complete(jApiClasses)
