(ns cress.hash
  "Digests in lower-case hexadecimal. A string stands for its own UTF-8 bytes; a byte array, Path, File,
  stream or any other source of cress.io is read to its end, in constant memory."
  (:import (cress.lib.io Digests)))

(defn sha256
  "Returns the SHA-256 digest of data, in 64 digits."
  ^String [data]
  (Digests/digest "SHA-256" data))

(defn md5
  "Returns the MD5 digest of data, in 32 digits. It detects accidents, but anyone can forge a match."
  ^String [data]
  (Digests/digest "MD5" data))

(defn hmac-sha256
  "Returns the HMAC-SHA-256 of message under key, in 64 digits."
  ^String [key message]
  (Digests/hmacSha256 key message))
