package cress.runtime.numbers;

/** Arithmetic at one exact level of the tower. Operands may be of that level or a lower one; divisors are not zero. */
interface ExactArithmetic {
    Number add(Number x, Number y);

    Number multiply(Number x, Number y);

    Number divide(Number x, Number y);

    Number quotient(Number x, Number y);

    Number remainder(Number x, Number y);

    Number negate(Number x);

    Number abs(Number x);

    int compare(Number x, Number y);

    int signum(Number x);
}
