/** The Foil template engine. */
// The compiler and unbescape have stable module names, but no descriptors.
// The starter is built after this module, so its name is not known yet.
@SuppressWarnings({"requires-automatic", "module"})
module dev.foil {
    requires static transitive org.jspecify;
    requires org.eclipse.jdt.core.compiler.batch;
    requires owasp.encoder;
    requires unbescape;

    exports dev.foil;
    exports dev.foil.ext;
    exports dev.foil.internal.engine to
            dev.foil.spring;
    exports dev.foil.internal.lint.index to
            dev.foil.spring;
    exports dev.foil.internal.lint.rules to
            dev.foil.spring;
    exports dev.foil.internal.support to
            dev.foil.spring;
}
