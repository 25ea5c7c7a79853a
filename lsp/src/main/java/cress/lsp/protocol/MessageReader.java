package cress.lsp.protocol;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Replies with an error to what is no message at all, which LSP4J by itself would only log. */
final class MessageReader extends StreamMessageProducer {
    private static final int LONGEST_MESSAGE = 64 << 20;

    private final MessageConsumer replies;

    MessageReader(InputStream in, MessageJsonHandler json, RemoteEndpoint remote, MessageConsumer replies) {
        super(in, json, (message, issues) -> {
            if (message == null) {
                replies.consume(
                        error(ResponseErrorCode.ParseError, issues.get(0).getText()));
            } else {
                remote.handle(message, issues);
            }
        });
        this.replies = replies;
    }

    @Override
    protected boolean handleMessage(InputStream in, Headers headers) throws IOException {
        if (headers.contentLength <= LONGEST_MESSAGE) {
            return super.handleMessage(in, headers);
        }
        replies.consume(error(ResponseErrorCode.InvalidRequest, "a message may have at most 64 MB"));
        in.skipNBytes(headers.contentLength);
        return true;
    }

    @Override
    protected void fireError(Throwable error) {
        replies.consume(error(ResponseErrorCode.ParseError, "this is no JSON-RPC message: " + error.getMessage()));
    }

    private static ResponseMessage error(ResponseErrorCode code, String message) {
        ResponseMessage response = new ResponseMessage();
        response.setError(new ResponseError(code, message, null));
        return response;
    }
}
