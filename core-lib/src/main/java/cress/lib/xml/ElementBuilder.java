package cress.lib.xml;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentStructMap;
import cress.lang.PersistentVector;
import cress.lang.RT;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Builds the tree of struct maps that {@code clojure.xml/parse} returns, from SAX events. */
public final class ElementBuilder extends DefaultHandler {
    private final PersistentStructMap.Def struct;
    private final Deque<OpenElement> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Object root;

    private record OpenElement(Keyword tag, @Nullable IPersistentMap attributes, List<Object> content) {}

    public ElementBuilder(PersistentStructMap.Def struct) {
        this.struct = struct;
    }

    /** Returns the root element, or null if none has ended yet. */
    public @Nullable Object root() {
        return root;
    }

    @Override
    public void startElement(String uri, String localName, String qualifiedName, Attributes attributes) {
        finishText();
        open.push(new OpenElement(Keyword.intern(qualifiedName), toMap(attributes), new ArrayList<>()));
    }

    /** Goes from last to first, which gives a small map the order that it has in Clojure. */
    private static @Nullable IPersistentMap toMap(Attributes attributes) {
        IPersistentMap map = PersistentArrayMap.EMPTY;
        for (int i = attributes.getLength() - 1; i >= 0; i--) {
            map = map.assoc(Keyword.intern(attributes.getQName(i)), attributes.getValue(i));
        }
        return map.count() == 0 ? null : map;
    }

    @Override
    public void endElement(String uri, String localName, String qualifiedName) {
        finishText();
        OpenElement ended = open.pop();
        Object content = ended.content().isEmpty() ? null : PersistentVector.create(ended.content());
        Object element = PersistentStructMap.construct(struct, RT.list(ended.tag(), ended.attributes(), content));
        if (open.isEmpty()) {
            root = element;
        } else {
            open.element().content().add(element);
        }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        text.append(chars, start, length);
    }

    private void finishText() {
        String finished = text.toString();
        text.setLength(0);
        if (!finished.isBlank()) {
            open.element().content().add(finished);
        }
    }
}
