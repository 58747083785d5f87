package dev.attestry.kyc.ocr;

/**
 * The core of a line of text, about half as thick as its letters are tall.
 *
 * @param direction of length 1, along the line; it may point against the reading order
 */
public record TextBox(Point centre, Point direction, double length, double thickness) {}
