package cress.lang;

/** Marks the classes that {@code deftype} defines. */
public interface IType {}
