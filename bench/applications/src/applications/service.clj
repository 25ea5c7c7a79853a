(ns applications.service
  "A Ring service on Jetty, with Compojure's routes, Schema's validation and Cheshire's JSON."
  (:require [compojure.core :refer [GET POST context defroutes]]
            [compojure.route :as route]
            [ring.adapter.jetty :as jetty]
            [ring.middleware.cookies :refer [wrap-cookies]]
            [ring.middleware.json :refer [wrap-json-body wrap-json-response]]
            [ring.middleware.keyword-params :refer [wrap-keyword-params]]
            [ring.middleware.params :refer [wrap-params]]
            [ring.util.response :as response]
            [schema.coerce :as coerce]
            [schema.core :as s]
            [schema.utils :as schema-utils])
  (:import (org.eclipse.jetty.server Server ServerConnector)))

(def products
  (into {} (for [id (range 200)]
             [id {:id id :title (str "Product " id) :cents (+ 100 (mod (* id 7919) 9000))
                  :shelf (nth [:tools :toys :food :books] (mod id 4))}])))

(def read-order
  (coerce/coercer {:customer {:name s/Str :email #".+@.+" (s/optional-key :phone) s/Str}
                   :delivery (s/enum :post :courier :collect)
                   :lines [{:product (s/constrained s/Int products) :quantity (s/constrained s/Int pos?)}]}
                  coerce/json-coercion-matcher))

(def read-search
  (coerce/coercer {:shelf s/Keyword :limit s/Int (s/optional-key :under) s/Int} coerce/string-coercion-matcher))

(defn checked [value respond]
  (if (schema-utils/error? value)
    {:status 400 :body {:invalid (sort (keys (schema-utils/error-val value)))}}
    (response/response (respond value))))

(defn search [{:keys [shelf limit under] :or {under Long/MAX_VALUE}}]
  {:products (->> (vals products)
                  (filter #(and (= shelf (:shelf %)) (< (:cents %) under)))
                  (sort-by :cents)
                  (take limit))})

(defn quote-order [order]
  (let [lines (for [{:keys [product quantity] :as line} (:lines order)]
                (assoc line :title (get-in products [product :title]) :cents (* quantity (get-in products [product :cents]))))]
    (assoc order :lines lines :cents (reduce + (map :cents lines)))))

(defroutes routes
  (GET "/health" [] (response/response {:up true}))
  (context "/api" []
    (GET "/shelves" [] (response/response (frequencies (map :shelf (vals products)))))
    (GET "/products" {params :params} (checked (read-search params) search))
    (GET "/products/:id{[0-9]+}" [id] (some-> (products (parse-long id)) response/response))
    (POST "/quotes" {body :body} (checked (read-order body) quote-order)))
  (route/not-found {:error "no such thing"}))

(def handler
  (-> routes
      (wrap-json-body {:keywords? true})
      wrap-json-response
      wrap-keyword-params
      wrap-params
      wrap-cookies))

(defn -main
  "Prints the port, and serves until standard input ends."
  []
  (let [^Server server (jetty/run-jetty handler {:host "127.0.0.1" :port 0 :join? false})]
    (println (.getLocalPort ^ServerConnector (first (.getConnectors server))))
    (read-line)
    (System/exit 0)))
