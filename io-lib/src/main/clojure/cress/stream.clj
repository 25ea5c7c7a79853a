(ns cress.stream
  "Streams: one way to read and write bytes, piece by piece, in files, memory, sockets and the console.
  A stream works with with-open, and wherever cress.io takes a source or a sink."
  (:refer-clojure :exclude [flush read read-line type])
  (:import (cress.lib.io Arguments Options Utf8)
           (cress.lib.stream ByteStream ConsoleInput ConsoleOutput ExternalStream MemoryStream)))

;;;; Bytes

(defn bytevector
  "Returns a byte array of the values, each from 0 to 255."
  ^bytes [& values]
  (byte-array (map #(ByteStream/toByte %) values)))

(defn string->utf8
  "Returns the UTF-8 bytes of the string s. Throws if s holds half of a surrogate pair."
  ^bytes [s]
  (Utf8/encode (Arguments/string s "string->utf8")))

(defn utf8->string
  "Returns the string that a byte array spells in UTF-8. Throws if the bytes are not valid."
  ^String [content]
  (Utf8/decode (Arguments/bytes content "utf8->string")))

;;;; Making streams

(def ^:dynamic *stdin*
  "The stream of the bytes of *in*. Reading from both loses nothing."
  ConsoleInput/INSTANCE)

(def ^:dynamic *stdout*
  "The stream that writes to *out*, in order with what is printed there."
  ConsoleOutput/OUT)

(def ^:dynamic *stderr*
  "The stream that writes to *err*, in order with what is printed there."
  ConsoleOutput/ERR)

(defn from-string
  "Returns a read-only stream of the UTF-8 bytes of the string s."
  ^ByteStream [s]
  (MemoryStream/of "string" (string->utf8 (Arguments/string s "stream/from-string"))))

(defn from-bytes
  "Returns a read-only stream of a copy of a byte array."
  ^ByteStream [content]
  (MemoryStream/of "bytes" (Arguments/bytes content "stream/from-bytes")))

(defn byte-buffer
  "Returns an empty stream in memory. Writes append to it; reads go on from their own position."
  ^ByteStream []
  (MemoryStream/buffer))

(defn open-input
  "Opens a file, or any other source, as a buffered stream to read. The caller closes it."
  ^ByteStream [source]
  (ExternalStream/openInput source))

(defn open-output
  "Opens a file, or any other sink, as a buffered stream to write. The caller closes it. The file is
  created or emptied at once, unless the option :append is true."
  ^ByteStream [sink & opts]
  (ExternalStream/openOutput sink (Options/parse opts "stream/open-output" ^String/1 (into-array ["append"]))))

(defn of
  "Returns a stream over an open socket, channel, JDK stream, reader or writer. It adds no buffer for
  writing, and closing it closes x."
  ^ByteStream [x]
  (ExternalStream/wrap x))

;;;; Reading

(defn read
  "Returns a byte array of the next n bytes of s, waiting for them all. It is shorter only at the end
  of input, and empty after it."
  ^bytes [s n]
  (.read (ByteStream/cast s) (long n)))

(defn read-some
  "As read, but waits only for the first byte, and returns what has arrived, up to n bytes."
  ^bytes [s n]
  (.readSome (ByteStream/cast s) (long n)))

(defn read-byte
  "Returns the next byte of s, from 0 to 255, or nil at the end of input."
  [s]
  (.readByte (ByteStream/cast s)))

(defn read-line
  "Returns the next line of s without its LF or CRLF, or nil at the end of input. Throws if the line is
  not valid UTF-8."
  ^String [s]
  (.readLine (ByteStream/cast s)))

(defn read-all
  "Returns a byte array of all that is left in s."
  ^bytes [s]
  (.readAll (ByteStream/cast s)))

(defn to-bytes
  "Returns a byte array of the whole content of a stream in memory, including what has been read."
  ^bytes [s]
  (MemoryStream/contents s))

(defn to-string
  "As to-bytes, decoded as UTF-8."
  ^String [s]
  (utf8->string (to-bytes s)))

;;;; Writing

(defn write
  "Writes a byte array to s, and returns the number of bytes."
  [s content]
  (.write (ByteStream/cast s) (Arguments/bytes content "stream/write")))

(defn write-byte
  "Writes one byte, from 0 to 255, to s."
  [s value]
  (.writeByte (ByteStream/cast s) value))

(defn write-string
  "Writes a string to s as UTF-8, and returns the number of bytes."
  [s text]
  (write s (string->utf8 (Arguments/string text "stream/write-string"))))

(defn copy
  "Writes all that is left in the stream from to the stream to, and returns the number of bytes. Closes
  neither."
  [from to]
  (.copyTo (ByteStream/cast from) (ByteStream/cast to)))

;;;; Control

(defn flush
  "Passes on whatever s has buffered for writing."
  [s]
  (.flush (ByteStream/cast s)))

(defn close
  "Flushes and closes s. Closing it again does nothing, and the three standard streams stay open."
  [s]
  (if (instance? java.io.Closeable s)
    (.close ^java.io.Closeable s)
    (.close (ByteStream/cast s))))

(defmacro with-stream
  "Binds each name to a stream and evaluates body, closing the streams however body ends. bindings is
  [name init ...] or (name init)."
  [bindings & body]
  (when-not (and (sequential? bindings) (even? (count bindings)) (every? symbol? (take-nth 2 bindings)))
    (throw (cress.compiler.diagnostic.SyntaxError.
            bindings
            "`with-stream` takes names and streams, in pairs"
            "write (with-stream [name stream] body)")))
  (reduce (fn [inner [stream-name init]]
            `(let [~stream-name ~init]
               (try
                 ~inner
                 (finally
                   (close ~stream-name)))))
          `(do ~@body)
          (reverse (partition 2 bindings))))

(defn position
  "Returns the offset of the next byte to be read from s, or written to it if it only writes. Throws
  unless s is seekable?."
  [s]
  (.position (ByteStream/cast s)))

(defn seek
  "Sets the position of s to offset, counted from its start. Throws unless s is seekable?."
  [s offset]
  (.seek (ByteStream/cast s) (long offset)))

;;;; Asking

(defn stream?
  "Returns true if x is a stream of this namespace."
  [x]
  (instance? ByteStream x))

(defn readable?
  "Returns true if s is open and can be read."
  [s]
  (.isReadable (ByteStream/cast s)))

(defn writable?
  "Returns true if s is open and can be written."
  [s]
  (.isWritable (ByteStream/cast s)))

(defn seekable?
  "Returns true if s is open and has a position, as a regular file and a stream in memory do."
  [s]
  (.isSeekable (ByteStream/cast s)))

(defn available?
  "Returns true if a byte can be read from s without waiting."
  [s]
  (.isAvailable (ByteStream/cast s)))

(defn type
  "Returns the kind of s as a string, such as \"byte-buffer\", \"file-input\" or \"socket\"."
  [s]
  (.type (ByteStream/cast s)))
