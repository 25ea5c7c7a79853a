package cress.lib.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import cress.runtime.base.TextLimit;
import java.io.IOException;
import java.io.Reader;

/** Makes parsers, with those of Jackson's defaults changed that would refuse or alter good data. */
final class Jackson {
    static final int DEFAULT_MAX_DEPTH = 1000;

    /** Converting digits takes more than linear time, so a number's length is limited, though far above any real one. */
    static final int MAX_NUMBER_LENGTH = 100_000;

    private static final JsonFactory FACTORY = factory(TextLimit.DEFAULT);

    private Jackson() {}

    private static JsonFactory factory(int maxLength) {
        return new BoundedParser.Factory(new JsonFactoryBuilder()
                // Depth is checked by our own reader, against each call's :max-depth.
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .maxStringLength(maxLength)
                        .maxNameLength(maxLength)
                        .maxNumberLength(MAX_NUMBER_LENGTH)
                        .build())
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER));
    }

    private static JsonFactory factory(ReadOptions options) {
        return options.maxLength() == TextLimit.DEFAULT ? FACTORY : factory(options.maxLength());
    }

    static BoundedParser parser(String text, ReadOptions options) throws IOException {
        return configure(factory(options).createParser(text), options);
    }

    /** Closing the parser closes the reader. */
    static BoundedParser parser(Reader text, ReadOptions options) throws IOException {
        return configure(factory(options).createParser(text), options);
    }

    private static BoundedParser configure(JsonParser parser, ReadOptions options) {
        return (BoundedParser)
                parser.configure(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS.mappedFeature(), !options.isStrict());
    }
}
