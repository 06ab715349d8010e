package org.meetpass.internal;

import java.math.BigInteger;

/** An exact rational number, not necessarily in lowest terms. Equal values compare as equal. */
public final class Fraction implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0, 1);

    private final BigInteger numerator;
    private final BigInteger denominator;

    /** The denominator is positive. */
    public Fraction(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Fraction of(long numerator, long denominator) {
        return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator)).reduced();
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    /** The sum over the least common denominator, which is cheap while one side is narrow. */
    public Fraction plus(Fraction other) {
        if (denominator.equals(other.denominator)) {
            return new Fraction(numerator.add(other.numerator), denominator);
        }
        BigInteger common = denominator.gcd(other.denominator);
        BigInteger widen = other.denominator.divide(common);
        return new Fraction(
                numerator.multiply(widen).add(other.numerator.multiply(denominator.divide(common))),
                denominator.multiply(widen));
    }

    public Fraction minus(Fraction other) {
        return plus(new Fraction(other.numerator.negate(), other.denominator));
    }

    /** The least whole number that is no smaller. */
    public BigInteger ceiling() {
        BigInteger[] parts = numerator.divideAndRemainder(denominator);
        return parts[1].signum() > 0 ? parts[0].add(BigInteger.ONE) : parts[0];
    }

    public Fraction reduced() {
        BigInteger common = numerator.gcd(denominator);
        return new Fraction(numerator.divide(common), denominator.divide(common));
    }

    @Override
    public int compareTo(Fraction other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** {@code 7} or {@code 100/3}. */
    @Override
    public String toString() {
        Fraction lowest = reduced();
        return lowest.numerator + (lowest.denominator.equals(BigInteger.ONE) ? "" : "/" + lowest.denominator);
    }
}
