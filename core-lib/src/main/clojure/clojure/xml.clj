(ns clojure.xml
  "Reads XML into maps of :tag, :attrs and :content, and prints such maps."
  (:import (cress.lib.xml ElementBuilder Parsers)
           (javax.xml.parsers SAXParser SAXParserFactory)))

(def ^{:doc "The struct of a parsed element."} element
  (create-struct :tag :attrs :content))

(defn tag
  "Returns the name of the element e, as a keyword."
  [e]
  (:tag e))

(defn attrs
  "Returns a map from keywords to the attribute values of the element e, or nil if it has none."
  [e]
  (:attrs e))

(defn content
  "Returns a vector of the strings and elements inside the element e, or nil if there are none."
  [e]
  (:content e))

(defn sax-parser
  "Returns a new SAX parser with the platform's defaults."
  ^SAXParser []
  (.newSAXParser (SAXParserFactory/newInstance)))

(defn disable-external-entities
  "Keeps the SAX parser from loading external entities and DTDs, and returns it."
  ^SAXParser [^SAXParser parser]
  (doto parser Parsers/disableExternalEntities))

(defn startparse-sax
  "Parses the source s into the SAX handler ch. Loads external entities, so use it only on trusted input."
  [s ch]
  (Parsers/parseTrusted (sax-parser) s ch))

(defn startparse-sax-safe
  "Parses the source s into the SAX handler ch without loading external entities or DTDs."
  [s ch]
  (Parsers/parse (disable-external-entities (sax-parser)) s ch))

(defn parse
  "Returns the root element of the XML in s: a File, an InputStream, an InputSource or a URI as a string.
  Text that is only white space is dropped. The parsing is done by (startparse s sax-handler), by default
  startparse-sax-safe, which does not load external entities."
  ([s]
   (parse s startparse-sax-safe))
  ([s startparse]
   (let [builder (ElementBuilder. element)]
     (startparse s builder)
     (.root builder))))

(defn emit-element
  "Prints the element or string e, with each tag and each text on a line of its own. Escapes nothing."
  [e]
  (if (string? e)
    (println e)
    (let [tag-name (name (:tag e))
          opening (apply str "<" tag-name (for [[k v] (:attrs e)] (str " " (name k) "='" v "'")))]
      (if-let [items (:content e)]
        (do (println (str opening ">"))
            (run! emit-element items)
            (println (str "</" tag-name ">")))
        (println (str opening "/>"))))))

(defn emit
  "Prints an XML declaration and then the element x, as emit-element does."
  [x]
  (println "<?xml version='1.0' encoding='UTF-8'?>")
  (emit-element x))
