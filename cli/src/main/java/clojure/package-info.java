/** Lets a command line that starts Clojure start Cress. Read {@link clojure.main} first. Internal but for that name. */
package clojure;
