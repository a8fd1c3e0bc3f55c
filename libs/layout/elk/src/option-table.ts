import type { LayoutAlgorithm, LayoutOptions, ɵPhase as Phase } from 'ngx-autolayout/core';

// ELK drops without a word each name or value that it does not know, and does not tell the values that it knows.
// So they are listed here, by their ids after `org.eclipse.elk.`. A test holds the lists against ELK's own.

/** A type, or the constants of an enumeration in ELK's order, with spaces between them. */
export type Values = 'boolean' | 'int' | 'double' | 'fraction' | (string & {});

const LAYERED: Record<Phase, Record<string, Values>> = {
  cycles: {
    'layered.cycleBreaking.strategy':
      'GREEDY DEPTH_FIRST INTERACTIVE MODEL_ORDER GREEDY_MODEL_ORDER SCC_CONNECTIVITY SCC_NODE_TYPE DFS_NODE_ORDER BFS_NODE_ORDER',
  },
  layers: {
    'layered.layering.strategy':
      'NETWORK_SIMPLEX LONGEST_PATH LONGEST_PATH_SOURCE COFFMAN_GRAHAM INTERACTIVE STRETCH_WIDTH MIN_WIDTH BF_MODEL_ORDER DF_MODEL_ORDER',
    'layered.layering.minWidth.upperBoundOnWidth': 'int',
    'layered.layering.minWidth.upperLayerEstimationScalingFactor': 'int',
    'layered.layering.nodePromotion.strategy':
      'NONE NIKOLOV NIKOLOV_PIXEL NIKOLOV_IMPROVED NIKOLOV_IMPROVED_PIXEL DUMMYNODE_PERCENTAGE NODECOUNT_PERCENTAGE NO_BOUNDARY MODEL_ORDER_LEFT_TO_RIGHT MODEL_ORDER_RIGHT_TO_LEFT',
    'layered.layering.nodePromotion.maxIterations': 'int',
    'layered.layering.coffmanGraham.layerBound': 'int',
    'layered.highDegreeNodes.treatment': 'boolean',
    'layered.highDegreeNodes.threshold': 'int',
    'layered.highDegreeNodes.treeHeight': 'int',
  },
  order: {
    'layered.thoroughness': 'int',
    'layered.crossingMinimization.strategy': 'LAYER_SWEEP MEDIAN_LAYER_SWEEP INTERACTIVE NONE',
    'layered.crossingMinimization.forceNodeModelOrder': 'boolean',
    'layered.crossingMinimization.greedySwitch.activationThreshold': 'int',
    'layered.crossingMinimization.greedySwitch.type': 'ONE_SIDED TWO_SIDED OFF',
    'layered.considerModelOrder.strategy': 'NONE NODES_AND_EDGES PREFER_EDGES PREFER_NODES',
    'layered.considerModelOrder.portModelOrder': 'boolean',
    'layered.considerModelOrder.longEdgeStrategy': 'DUMMY_NODE_OVER DUMMY_NODE_UNDER EQUAL',
    'layered.considerModelOrder.crossingCounterNodeInfluence': 'double',
    'layered.considerModelOrder.crossingCounterPortInfluence': 'double',
  },
  coordinates: {
    'layered.nodePlacement.strategy': 'SIMPLE INTERACTIVE LINEAR_SEGMENTS BRANDES_KOEPF NETWORK_SIMPLEX',
    'layered.nodePlacement.favorStraightEdges': 'boolean',
    'layered.nodePlacement.bk.edgeStraightening': 'NONE IMPROVE_STRAIGHTNESS',
    'layered.nodePlacement.bk.fixedAlignment': 'NONE LEFTUP RIGHTUP LEFTDOWN RIGHTDOWN BALANCED',
    'layered.nodePlacement.linearSegments.deflectionDampening': 'fraction',
  },
  // Also those that move nodes out of their layers or along the flow, which only ELK's own routes can follow.
  routes: {
    'spacing.edgeEdge': 'double',
    'spacing.edgeLabel': 'double',
    'spacing.edgeNode': 'double',
    'spacing.nodeSelfLoop': 'double',
    'layered.spacing.edgeNodeBetweenLayers': 'double',
    'layered.spacing.edgeEdgeBetweenLayers': 'double',
    'layered.feedbackEdges': 'boolean',
    'layered.portSortingStrategy': 'INPUT_ORDER PORT_DEGREE',
    'layered.compaction.postCompaction.strategy':
      'NONE LEFT RIGHT LEFT_RIGHT_CONSTRAINT_LOCKING LEFT_RIGHT_CONNECTION_LOCKING EDGE_LENGTH',
    'layered.compaction.postCompaction.constraints': 'QUADRATIC SCANLINE',
    'layered.edgeLabels.sideSelection': 'ALWAYS_UP ALWAYS_DOWN DIRECTION_UP DIRECTION_DOWN SMART_UP SMART_DOWN',
    'layered.edgeLabels.centerLabelPlacementStrategy':
      'MEDIAN_LAYER TAIL_LAYER HEAD_LAYER SPACE_EFFICIENT_LAYER WIDEST_LAYER CENTER_LAYER',
    'layered.layerUnzipping.strategy': 'NONE ALTERNATING',
    aspectRatio: 'double',
    'layered.wrapping.strategy': 'OFF SINGLE_EDGE MULTI_EDGE',
    'layered.wrapping.additionalEdgeSpacing': 'double',
    'layered.wrapping.correctionFactor': 'double',
    'layered.wrapping.cutting.strategy': 'ARD MSD MANUAL',
    'layered.wrapping.cutting.msd.freedom': 'int',
    'layered.wrapping.validify.strategy': 'NO GREEDY LOOK_BACK',
    'layered.wrapping.multiEdge.improveCuts': 'boolean',
    'layered.wrapping.multiEdge.distancePenalty': 'double',
    'layered.wrapping.multiEdge.improveWrappedEdges': 'boolean',
  },
};

const FORCE: Record<string, Values> = {
  'force.model': 'EADES FRUCHTERMAN_REINGOLD',
  'force.iterations': 'int',
  'force.temperature': 'double',
  'force.repulsion': 'double',
};

/** The options that ELK gets to heed. A tree has none: its rows, its order and its routes are all the core's. */
export const PASSED: Record<LayoutAlgorithm, Record<string, Values>> = {
  layered: Object.fromEntries(Object.values(LAYERED).flatMap((options) => Object.entries(options))),
  force: FORCE,
  // ELK's stress starts from a drawing by its force.
  stress: {
    ...FORCE,
    'stress.desiredEdgeLength': 'double',
    'stress.dimension': 'XY X Y',
    'stress.epsilon': 'double',
    'stress.iterationLimit': 'int',
  },
  radial: {
    'radial.radius': 'double',
    'radial.rotate': 'boolean',
    'radial.compactor': 'NONE RADIAL_COMPACTION WEDGE_COMPACTION',
    'radial.compactionStepSize': 'int',
    'radial.wedgeCriteria': 'LEAF_NUMBER NODE_SIZE',
    'radial.optimizationCriteria': 'NONE EDGE_LENGTH EDGE_LENGTH_BY_POSITION CROSSING_MINIMIZATION_BY_POSITION',
    'radial.rotation.targetAngle': 'double',
    'radial.rotation.computeAdditionalWedgeSpace': 'boolean',
  },
  tree: {},
};

export function phaseOf(id: string): Phase | undefined {
  return (Object.keys(LAYERED) as Phase[]).find((phase) => Object.hasOwn(LAYERED[phase], id));
}

/** The options that are other names for ours. Read as ours, they also hold where the core draws. */
export const SYNONYMS: Record<string, readonly [keyof LayoutOptions, Values]> = {
  'spacing.nodeNode': ['nodeSpacing', 'double'],
  'layered.spacing.nodeNodeBetweenLayers': ['layerSpacing', 'double'],
  'layered.mergeEdges': ['mergeEdges', 'boolean'],
  randomSeed: ['seed', 'int'],
};

/** The options whose job is the core's, under what to use in their place. */
export const REPLACED: Record<string, string> = {
  '"algorithm"': 'algorithm',
  '"direction"': 'direction layered.directionCongruency',
  '"edgeRouting", and for curves the "shape" of edgePath()':
    'edgeRouting mrtree.edgeRoutingMode layered.edgeRouting.splines.mode layered.edgeRouting.polyline.slopedEdgeZoneWidth',
  '"padding" or "groupPadding"': 'padding',
  '"nodeSpacing" and "layerSpacing"': 'layered.spacing.baseValue spacing.componentComponent mrtree.compaction',
  '"aspectRatio", by which the core packs disconnected parts':
    'separateConnectedComponents layered.compaction.connectedComponents',
  '"preserveOrder" and the order of the nodes':
    'layered.considerModelOrder.components mrtree.weighting mrtree.searchOrder radial.sorter',
  '"parentId": edges may always cross groups': 'hierarchyHandling',
  'updateLayout()':
    'interactive interactiveLayout layered.interactiveReferencePoint layered.crossingMinimization.semiInteractive',
  'a node\'s "fixedX" and "fixedY"': 'position stress.fixed',
  'a node\'s "width" and "height"':
    'nodeSize.constraints nodeSize.minimum layered.nodePlacement.networkSimplex.nodeFlexibility.default',
  'a node\'s "ports"': 'portConstraints port.side portAlignment.default spacing.portPort',
  'a node\'s "layoutOptions.label"': 'nodeLabels.placement',
  'a node\'s "layoutOptions.layer"': 'layered.layering.layerConstraint',
  'a node\'s "layoutOptions.sameLayerAs"': 'partitioning.activate partitioning.partition',
  'an edge\'s "layoutOptions.weight"': 'priority layered.priority.shortness layered.priority.straightness',
  'an edge\'s "layoutOptions.constraint"': 'layered.priority.direction',
  'an edge\'s "layoutOptions.sourceLabel" or "targetLabel"': 'edgeLabels.placement',
};

/** Values of passed options that need what ELK is never given, with what to use in their place. */
export const REPLACED_VALUES: Record<string, string> = {
  INTERACTIVE: 'updateLayout()',
  MANUAL: '"aspectRatio"',
  EDGE_LENGTH_BY_POSITION: 'EDGE_LENGTH',
  CROSSING_MINIMIZATION_BY_POSITION: 'EDGE_LENGTH',
};
