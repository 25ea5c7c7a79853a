package cress.compiler.loader;

import cress.compiler.graph.Node;
import cress.compiler.source.LoadedFile;

/** Hears where each file and each form begins, so that it can put what {@code Effects} reports down to one of them. */
public interface LoadListener {
    /** A library is asked for, whether or not it is loaded. The key is its path, as in {@code my/app}. */
    void required(String key);

    void fileBegins(LoadedFile file);

    /** What follows is the checking or the analysis of a form. */
    void formBegins(LoadedFile file);

    /** What follows is its running. Macros that run on each load are part of loading it. */
    void formIsKnown(Node node, boolean macrosRunAgain);

    void fileEnds(LoadedFile file, boolean succeeded);
}
