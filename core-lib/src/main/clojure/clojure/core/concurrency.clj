;;; Work on other threads: futures, promises, agents and taps.

(defn future-call
  "Calls f with no arguments on another thread, and returns a future as the
  future macro does."
  [f]
  (cress.runtime.concurrent.FutureRef/start ^cress.lang.IFn f))

(defmacro future
  "Evaluates body on another thread, with the current dynamic bindings, and
  returns a future. Dereferencing it waits for the value; if body threw, that
  throws an ExecutionException with the original as its cause."
  [& body]
  `(future-call (^:once fn* [] ~@body)))

(defn future?
  "Returns true if x is a java.util.concurrent.Future, as future returns."
  [x]
  (instance? java.util.concurrent.Future x))

(defn future-done?
  "Returns true if the future f has returned, thrown or been cancelled."
  [^java.util.concurrent.Future f]
  (.isDone f))

(defn future-cancel
  "Cancels the future f, interrupting its thread. Returns false if it was too late."
  [^java.util.concurrent.Future f]
  (.cancel f true))

(defn future-cancelled?
  "Returns true if the future f was cancelled before it finished."
  [^java.util.concurrent.Future f]
  (.isCancelled f))

(defn promise
  "Returns a promise. Dereferencing it waits until deliver gives it a value."
  []
  (new cress.runtime.concurrent.Promise))

(defn deliver
  "Gives promise the value val and returns it. If it has a value already, does
  nothing and returns nil."
  [promise val]
  (promise val))

;;; Parallel sequences

(defn- deref-in-order
  "Lazily dereferences futures. Walking along ahead, a later part of the same
  lazy sequence, starts those that will be needed next."
  [futures ahead]
  (lazy-seq
   (let [ahead (rest ahead)]
     (when-let [futures (seq futures)]
       (cons (deref (first futures))
             (deref-in-order (rest futures) ahead))))))

(defn pmap
  "Like map, but calls f on several threads, a little ahead of what has been
  consumed. This pays only if f takes much longer than starting a future."
  ([f coll]
   (let [futures (map (fn [item] (future (f item))) coll)
         window (+ 2 (.availableProcessors (Runtime/getRuntime)))]
     (deref-in-order futures (drop window futures))))
  ([f coll & colls]
   (pmap (fn [args] (apply f args))
         (apply map vector coll colls))))

(defn pcalls
  "Returns a lazy sequence of the results of calling each of fns with no
  arguments, in parallel as by pmap."
  [& fns]
  (pmap (fn [f] (f)) fns))

(defmacro pvalues
  "Returns a lazy sequence of the values of exprs, evaluated in parallel as by pmap."
  [& exprs]
  `(pcalls ~@(map (fn [expr] `(fn [] ~expr)) exprs)))

(defn seque
  "Returns a sequence of the items of s, which another thread realizes ahead of
  the consumer. n-or-q is how far ahead (100 by default), or a BlockingQueue to
  hold the items. An exception from s reaches the consumer in its turn."
  ([s] (seque 100 s))
  ([n-or-q s]
   (let [queue (if (instance? java.util.concurrent.BlockingQueue n-or-q)
                 n-or-q
                 (new java.util.concurrent.LinkedBlockingQueue (int n-or-q)))]
     (cress.runtime.concurrent.Prefetcher/start ^java.util.concurrent.BlockingQueue queue s))))

;;; Agents

(defn error-mode
  "Returns the error mode of the agent a (see set-error-mode!)."
  [^cress.lang.Agent a]
  (.getErrorMode a))

(defn set-error-mode!
  "Chooses what the agent a does when an action throws: with :continue it goes
  on to the next; with :fail it stops, and refuses sends until restart-agent."
  [^cress.lang.Agent a mode-keyword]
  (.setErrorMode a ^cress.lang.Keyword mode-keyword))

(defn error-handler
  "Returns the error handler of the agent a, or nil if it has none."
  [^cress.lang.Agent a]
  (.getErrorHandler a))

(defn set-error-handler!
  "Has (handler-fn a exception) called whenever an action of the agent a throws
  or its result is refused by the validator."
  [^cress.lang.Agent a handler-fn]
  (.setErrorHandler a ^cress.lang.IFn handler-fn))

(defn agent
  "Returns an agent that holds state: a reference changed by the functions sent
  to it, which run on other threads, one at a time and in order. Options: :meta,
  :validator, :error-handler and :error-mode, which is :continue by default if
  there is a handler and :fail if not."
  [state & options]
  (let [options (apply hash-map options)
        handler (:error-handler options)]
    (doto (configure-reference (new cress.lang.Agent state) options)
      (set-error-handler! handler)
      (set-error-mode! (or (:error-mode options) (if handler :continue :fail))))))

(defn send-via
  "Like send, but runs the action on the given java.util.concurrent.Executor."
  [executor ^cress.lang.Agent a f & args]
  (.dispatch a ^cress.lang.IFn f ^cress.lang.ISeq args ^java.util.concurrent.Executor executor))

(defn send
  "Returns the agent a at once, and later sets it to (apply f its-state args) on
  a thread of a fixed pool. A send made in a transaction or in another action is
  held until that succeeds."
  [a f & args]
  (apply send-via cress.lang.Agent/pooledExecutor a f args))

(defn send-off
  "Like send, but for actions that may block: the pool grows as needed."
  [a f & args]
  (apply send-via cress.lang.Agent/soloExecutor a f args))

(defn release-pending-sends
  "Dispatches the sends that the running agent action has made so far, rather
  than when it ends. Returns how many there were."
  []
  (cress.lang.Agent/releasePendingSends))

(defn set-agent-send-executor!
  "Makes send use the given ExecutorService."
  [executor]
  (set! cress.lang.Agent/pooledExecutor ^java.util.concurrent.ExecutorService executor))

(defn set-agent-send-off-executor!
  "Makes send-off and future use the given ExecutorService."
  [executor]
  (set! cress.lang.Agent/soloExecutor ^java.util.concurrent.ExecutorService executor))

(defn shutdown-agents
  "Stops the pools behind agents and futures from accepting work; what is
  running goes on. A program need not call this in order to exit."
  []
  (cress.lang.Agent/shutdown))

(defn agent-error
  "Returns the exception that made the agent a fail, or nil if it has not failed."
  [^cress.lang.Agent a]
  (.getError a))

(defn restart-agent
  "Gives the failed agent a the state new-state, which it returns, and resumes
  its waiting actions, unless :clear-actions true discards them. Watches are not
  called. Throws if a has not failed or its validator refuses new-state."
  [^cress.lang.Agent a new-state & options]
  (.restart a new-state (boolean (:clear-actions (apply hash-map options)))))

(defn agent-errors
  "Returns a list of the agent-error of a, or nil if there is none."
  {:deprecated "1.2"}
  [a]
  (some-> (agent-error a) list))

(defn clear-agent-errors
  "Restarts the failed agent a with the state it has."
  {:deprecated "1.2"}
  [a]
  (restart-agent a (deref a)))

(defn- latch-after-actions
  "Returns a latch that opens when agents have run everything sent to them so far."
  ^java.util.concurrent.CountDownLatch [agents]
  (io! "Cannot wait for agents inside a transaction"
       (when *agent*
         (throw (new Exception "Cannot wait for agents inside an agent action")))
       (let [latch (new java.util.concurrent.CountDownLatch (count agents))]
         (doseq [a agents]
           (send a (fn [state]
                     (.countDown latch)
                     state)))
         latch)))

(defn await
  "Waits until agents have run all the actions sent to them so far. Never
  returns if one of them fails meanwhile and is not restarted."
  [& agents]
  (.await (latch-after-actions agents)))

(defn await-for
  "Like await, but for at most timeout-ms. Returns false if the time ran out."
  [timeout-ms & agents]
  (.await (latch-after-actions agents) (long timeout-ms) java.util.concurrent.TimeUnit/MILLISECONDS))

(defn await1
  "Awaits the agent a if it has actions to run, and returns it."
  [^cress.lang.Agent a]
  (when-not (zero? (.getQueueCount a))
    (await a))
  a)

;;; Taps

(defn add-tap
  "Has f called with each value given to tap>, on a thread that all taps share.
  Exceptions from f are ignored. Returns nil."
  [f]
  (cress.runtime.concurrent.Taps/add f))

(defn remove-tap
  "Stops f from receiving the values given to tap>. Returns nil."
  [f]
  (cress.runtime.concurrent.Taps/remove f))

(defn tap>
  "Queues x for the functions given to add-tap, without waiting. Returns false
  if the queue is full, in which case x is dropped."
  [x]
  (cress.runtime.concurrent.Taps/offer x))
