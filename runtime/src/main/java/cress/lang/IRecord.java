package cress.lang;

/** Marks the classes that {@code defrecord} defines. */
public interface IRecord {}
