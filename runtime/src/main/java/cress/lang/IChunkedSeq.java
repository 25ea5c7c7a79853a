package cress.lang;

import org.jspecify.annotations.Nullable;

/** A sequence that hands out its items a chunk at a time. */
public interface IChunkedSeq extends ISeq, Sequential {
    IChunk chunkedFirst();

    @Nullable
    ISeq chunkedNext();

    ISeq chunkedMore();
}
