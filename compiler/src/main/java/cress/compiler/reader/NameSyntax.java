package cress.compiler.reader;

import cress.lang.Keyword;
import cress.lang.Symbol;
import org.jspecify.annotations.Nullable;

/** Parses a token that is not a number: nil, a boolean, a symbol or a keyword. */
final class NameSyntax {
    private NameSyntax() {}

    static @Nullable Object parse(String token, boolean edn) {
        if (token.equals("nil")) {
            return null;
        } else if (token.equals("true")) {
            return Boolean.TRUE;
        } else if (token.equals("false")) {
            return Boolean.FALSE;
        }
        boolean keyword = token.charAt(0) == ':';
        if (edn) {
            checkEdn(token);
        }
        if (token.indexOf(':', 1) > 0 || token.equals(":")) {
            checkColons(token);
        }
        int slash = token.lastIndexOf('/');
        if (slash >= 0 && !token.equals("/") && !token.equals(":/")) {
            checkQualified(token, slash, !keyword && !edn);
        }
        if (!keyword) {
            return slash < 0 ? Symbol.intern(null, token) : Symbol.intern(token);
        }
        return token.charAt(1) == ':' ? autoResolved(token) : Keyword.intern(Symbol.intern(token.substring(1)));
    }

    private static void checkEdn(String token) {
        if (token.startsWith("::")) {
            throw invalid(token, "EDN has no current namespace, so write the keyword's namespace in full");
        }
        for (int i = 0; i < token.length(); i++) {
            char c = token.charAt(i);
            if (c == '@' || c == '`' || c == '~') {
                throw invalid(token, "EDN does not allow the character " + c);
            }
        }
    }

    private static void checkColons(String token) {
        if (token.endsWith(":")) {
            boolean reversed = token.indexOf(':') == token.length() - 1 && token.length() > 1;
            String keyword = ":" + ReadFailure.excerpt(token.substring(0, token.length() - 1));
            throw invalid(token, reversed ? "a keyword has its colon in front: " + keyword : null);
        }
        if (token.indexOf("::", 1) >= 0) {
            throw invalid(token, "`::` may only start a keyword");
        }
    }

    private static void checkQualified(String token, int lastSlash, boolean mayNameArrayClass) {
        int separator = token.endsWith("//") ? lastSlash - 1 : lastSlash;
        if (token.charAt(0) == '/' || separator == token.length() - 1 || token.charAt(separator - 1) == ':') {
            throw invalid(token, "`/` goes between a namespace and a name");
        }
        char first = token.charAt(separator + 1);
        boolean arrayClass = mayNameArrayClass && first != '0' && separator + 2 == token.length();
        if (Syntax.isDigit(first) && !arrayClass) {
            throw invalid(token, "the name after `/` cannot start with a digit");
        }
    }

    private static Keyword autoResolved(String token) {
        Symbol written = Symbol.intern(token.substring(2));
        String alias = written.getNamespace();
        String namespace = alias == null ? NameScope.currentNamespace() : NameScope.aliasTarget(alias);
        if (namespace == null) {
            throw invalid(token, NameScope.missingAliasHint(String.valueOf(alias)));
        }
        return Keyword.intern(namespace, written.getName());
    }

    private static ReadFailure invalid(String token, @Nullable String hint) {
        return ReadFailure.syntax("invalid token: " + ReadFailure.excerpt(token), hint);
    }
}
