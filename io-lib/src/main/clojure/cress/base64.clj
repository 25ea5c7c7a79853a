(ns cress.base64
  "Base64 with the standard alphabet of RFC 4648."
  (:import (cress.lib.io Arguments Utf8)
           (java.util Base64)))

(defn encode-bytes
  "Returns a byte array as Base64, padded and on one line."
  ^String [content]
  (.encodeToString (Base64/getEncoder) (Arguments/bytes content "base64/encode-bytes")))

(defn encode
  "Returns the UTF-8 bytes of the string s as Base64."
  ^String [s]
  (encode-bytes (Utf8/encode (Arguments/string s "base64/encode"))))

(defn- malformed [^String text cause]
  (let [stray (re-matcher #"[^A-Za-z0-9+/=\r\n]" text)]
    (if (.find stray)
      (let [offset (.start stray)
            ^String before (subs text 0 offset)]
        (ex-info (str "Not Base64: unexpected " (pr-str (.group stray)) " at offset " offset)
                 {:offset offset
                  :line (inc (count (filter #{\newline} before)))
                  :column (- offset (.lastIndexOf before "\n"))}
                 cause))
      (ex-info "Not Base64: the text is cut short or wrongly padded" {} cause))))

(defn decode-bytes
  "Returns the byte array that the Base64 text spells. Padding may be missing, and line breaks are
  skipped; any other stray character is an error."
  ^bytes [text]
  (let [text (Arguments/string text "base64/decode")]
    (try
      (.decode (Base64/getDecoder) (-> text (.replace "\r" "") (.replace "\n" "")))
      (catch IllegalArgumentException cause
        (throw (malformed text cause))))))

(defn decode
  "As decode-bytes, but returns a string. Throws if the bytes are not valid UTF-8."
  ^String [text]
  (let [content (decode-bytes text)]
    (try
      (Utf8/decode content)
      (catch cress.lang.ExceptionInfo invalid
        (throw (ex-info (str "The decoded bytes are not valid UTF-8 at offset " (:offset (ex-data invalid))
                             "; base64/decode-bytes returns them as they are")
                        (ex-data invalid)))))))
