package org.mdsum.rule;

/**
 * An edit that the user may choose. Unlike a fix, it is never applied unasked.
 *
 * @param id tells the suggestions of one message apart
 * @param message what the edit does
 * @param fix the edit
 */
public record Suggestion(String id, String message, Fix fix) {}
