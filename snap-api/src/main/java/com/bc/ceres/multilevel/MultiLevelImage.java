package com.bc.ceres.multilevel;

public abstract class MultiLevelImage {
  MultiLevelImage() {}
}
