/** Holds {@link main}, so that a command line which starts Clojure starts Cress. Internal but for that name. */
package clojure;
