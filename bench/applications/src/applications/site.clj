(ns applications.site
  "A static site generator: Instaparse reads the posts, Hiccup and Stencil make the pages, and data.xml the feed."
  (:require [applications.job :as job]
            [clojure.data.xml :as xml]
            [clojure.string :as str]
            [hiccup.core :as hiccup]
            [instaparse.core :as insta]
            [stencil.core :as stencil]
            [stencil.parser :as stencil-parser]))

(def grammar
  "post = title tags block+
   title = <'# '> #'[^\\n]+' <'\\n'>
   tags = <'tags:'> (<' '> #'[a-z]+')+ <'\\n\\n'>
   <block> = (h2 | ul | p) <'\\n'>
   h2 = <'## '> line
   ul = li+
   li = <'- '> line
   p = line+
   <line> = (text | em | code | a)+ <'\\n'>
   <text> = #'[a-z ,.]+'
   em = <'*'> text <'*'>
   code = <'`'> text <'`'>
   a = <'['> text <']('> #'[a-z0-9/]+' <')'>")

(def layout
  "<html><head><title>{{title}}</title></head><body><nav>{{#tags}}<a href='/tags/{{.}}'>{{.}}</a>{{/tags}}</nav>
   {{{body}}}<ul>{{#related}}<li>{{title}} ({{words}} words)</li>{{/related}}</ul></body></html>")

(def words (str/split "river stone lamp garden winter bread window paper market bridge cloud harbour" #" "))

(defn write-post [roll n]
  (let [phrase #(str/join " " (repeatedly (inc (roll 6)) (partial job/pick roll words)))
        line #(str (phrase) (job/pick roll [", *so* " ", `as` " ", [see](posts/1) "]) (phrase) ".\n")
        block #(case (int (roll 4))
                 0 (str "## " (line))
                 1 (str/join (repeatedly 3 (fn [] (str "- " (line)))))
                 (str/join (repeatedly 4 line)))]
    (str "# Post " n "\ntags: " (phrase) "\n\n" (str/join "\n" (repeatedly 12 block)) "\n")))

(defn read-post [parser text]
  (let [[_ [_ title] [_ & tags] & blocks] (insta/transform {:a (fn [label href] [:a {:href href} label])} (parser text))
        strings (filter string? (tree-seq sequential? seq blocks))]
    {:title title :tags (distinct tags) :blocks blocks :words (count (mapcat #(re-seq #"\w+" %) strings))}))

(defn page [template by-tag post]
  (let [related (->> (mapcat by-tag (:tags post)) (map :title) frequencies (sort-by (juxt (comp - val) key)) (take 5))]
    (stencil/render template (assoc post
                                    :body (hiccup/html [:article [:h1 (:title post)] (:blocks post)])
                                    :related (for [[title _] related] {:title title :words (:words post)})))))

(defn feed [posts pages]
  (xml/emit-str (xml/sexp-as-element
                 [:feed (map (fn [post html] [:entry [:title (:title post)] [:content {:type "html"} html]]) posts pages)])))

(defn work []
  (let [roll (job/dice)
        parser (insta/parser grammar)
        posts (mapv #(read-post parser (write-post roll %)) (range 800))
        by-tag (apply merge-with into (for [post posts, tag (:tags post)] {tag [post]}))
        pages (mapv (partial page (stencil-parser/parse layout) by-tag) posts)]
    [(hash pages) (hash (feed posts pages))]))

(defn -main []
  (job/run work))
