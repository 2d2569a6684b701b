package org.mdsum.rule;

import java.util.function.Consumer;
import org.mdsum.ast.Node;

/** Takes the handlers to call as the tree is walked, depth first. mdsum implements it, and may add methods. */
public interface Visitor {
    /** Calls a handler for each node of a class, before its children. */
    <T extends Node> void onEnter(Class<T> kind, Consumer<? super T> handler);

    /** Calls a handler for each node with a type name, before its children. */
    void onEnter(String type, Consumer<Node> handler);

    /** Calls a handler for each node of a class, after its children. */
    <T extends Node> void onExit(Class<T> kind, Consumer<? super T> handler);

    /** Calls a handler for each node with a type name, after its children. */
    void onExit(String type, Consumer<Node> handler);
}
