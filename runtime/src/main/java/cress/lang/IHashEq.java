package cress.lang;

/** A value with a hash that agrees with {@code =}. */
public interface IHashEq {
    int hasheq();
}
