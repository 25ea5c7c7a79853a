package cress.lib.pprint;

/** One piece of output or of layout advice that waits for its line to be decided. */
sealed interface Token {
    /** Returns how many columns the token takes if no line is broken. */
    default int width() {
        return 0;
    }

    /** Text, whose trailing blanks are dropped if the line is broken right after them. */
    record Text(String body, String blanks) implements Token {
        @Override
        public int width() {
            return body.length() + blanks.length();
        }
    }

    record Start(Block block) implements Token {
        @Override
        public int width() {
            return block.prefix.length();
        }
    }

    record End(Block block) implements Token {
        @Override
        public int width() {
            return block.suffix.length();
        }
    }

    record Indent(Block block, boolean fromCurrentColumn, int offset) implements Token {}

    record Newline(Block block, NewlineKind kind) implements Token {}
}
