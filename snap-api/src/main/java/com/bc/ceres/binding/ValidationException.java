package com.bc.ceres.binding;

public class ValidationException extends Exception {
  private static final long serialVersionUID = 1L;

  public ValidationException(String message) {}
}
