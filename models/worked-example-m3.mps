* tugplan: formulation m3, objective fuel, port rules
* alpha 0.9, beta 0.5, lambda 0.1, fairness 0.5
NAME tugplan FREE
ROWS
 N cost
 L eq04_origin_k1_l0
 L eq04_origin_k1_l1
 L eq04_origin_k1_l2
 E eq11_ends_at_base_k1_i0
 E eq11_ends_at_base_k1_i1
 E eq11_ends_at_base_k1_i2
 E eq11_ends_at_base_k1_i3
 E eq11_ends_at_base_k1_i4
 E eq11_ends_at_base_k1_i5
 L eq12_at_most_k1
 L eq12_at_least_k1
 E eq05_flow_k1_i1
 L eq07_straight_k1_i1_j1
 L eq06_through_base_k1_l1_i1_j1
 L eq06_through_base_k1_l2_i1_j1
 L eq07_straight_k1_i1_j2
 L eq06_through_base_k1_l1_i1_j2
 L eq06_through_base_k1_l2_i1_j2
 L eq07_straight_k1_i1_j3
 L eq06_through_base_k1_l1_i1_j3
 L eq06_through_base_k1_l2_i1_j3
 L eq07_straight_k1_i1_j4
 L eq06_through_base_k1_l1_i1_j4
 L eq06_through_base_k1_l2_i1_j4
 L eq07_straight_k1_i1_j5
 L eq06_through_base_k1_l1_i1_j5
 L eq06_through_base_k1_l2_i1_j5
 L eq08_opens_k1_i1
 L eq08_closes_k1_i1
 E eq19_link_k1_i1
 L eq30_shortest_k1_i1
 L eq31_longest_k1_i1
 E eq05_flow_k1_i2
 L eq07_straight_k1_i2_j1
 L eq06_through_base_k1_l1_i2_j1
 L eq06_through_base_k1_l2_i2_j1
 L eq07_straight_k1_i2_j2
 L eq06_through_base_k1_l1_i2_j2
 L eq06_through_base_k1_l2_i2_j2
 L eq07_straight_k1_i2_j3
 L eq06_through_base_k1_l1_i2_j3
 L eq06_through_base_k1_l2_i2_j3
 L eq07_straight_k1_i2_j4
 L eq06_through_base_k1_l1_i2_j4
 L eq06_through_base_k1_l2_i2_j4
 L eq07_straight_k1_i2_j5
 L eq06_through_base_k1_l1_i2_j5
 L eq06_through_base_k1_l2_i2_j5
 L eq08_opens_k1_i2
 L eq08_closes_k1_i2
 E eq19_link_k1_i2
 L eq30_shortest_k1_i2
 L eq31_longest_k1_i2
 E eq05_flow_k1_i3
 L eq07_straight_k1_i3_j1
 L eq06_through_base_k1_l1_i3_j1
 L eq06_through_base_k1_l2_i3_j1
 L eq07_straight_k1_i3_j2
 L eq06_through_base_k1_l1_i3_j2
 L eq06_through_base_k1_l2_i3_j2
 L eq07_straight_k1_i3_j3
 L eq06_through_base_k1_l1_i3_j3
 L eq06_through_base_k1_l2_i3_j3
 L eq07_straight_k1_i3_j4
 L eq06_through_base_k1_l1_i3_j4
 L eq06_through_base_k1_l2_i3_j4
 L eq07_straight_k1_i3_j5
 L eq06_through_base_k1_l1_i3_j5
 L eq06_through_base_k1_l2_i3_j5
 L eq08_opens_k1_i3
 L eq08_closes_k1_i3
 E eq19_link_k1_i3
 L eq30_shortest_k1_i3
 L eq31_longest_k1_i3
 E eq05_flow_k1_i4
 L eq07_straight_k1_i4_j1
 L eq06_through_base_k1_l1_i4_j1
 L eq06_through_base_k1_l2_i4_j1
 L eq07_straight_k1_i4_j2
 L eq06_through_base_k1_l1_i4_j2
 L eq06_through_base_k1_l2_i4_j2
 L eq07_straight_k1_i4_j3
 L eq06_through_base_k1_l1_i4_j3
 L eq06_through_base_k1_l2_i4_j3
 L eq07_straight_k1_i4_j4
 L eq06_through_base_k1_l1_i4_j4
 L eq06_through_base_k1_l2_i4_j4
 L eq07_straight_k1_i4_j5
 L eq06_through_base_k1_l1_i4_j5
 L eq06_through_base_k1_l2_i4_j5
 L eq08_opens_k1_i4
 L eq08_closes_k1_i4
 E eq19_link_k1_i4
 L eq30_shortest_k1_i4
 L eq31_longest_k1_i4
 E eq05_flow_k1_i5
 L eq07_straight_k1_i5_j1
 L eq06_through_base_k1_l1_i5_j1
 L eq06_through_base_k1_l2_i5_j1
 L eq07_straight_k1_i5_j2
 L eq06_through_base_k1_l1_i5_j2
 L eq06_through_base_k1_l2_i5_j2
 L eq07_straight_k1_i5_j3
 L eq06_through_base_k1_l1_i5_j3
 L eq06_through_base_k1_l2_i5_j3
 L eq07_straight_k1_i5_j4
 L eq06_through_base_k1_l1_i5_j4
 L eq06_through_base_k1_l2_i5_j4
 L eq07_straight_k1_i5_j5
 L eq06_through_base_k1_l1_i5_j5
 L eq06_through_base_k1_l2_i5_j5
 L eq08_opens_k1_i5
 L eq08_closes_k1_i5
 E eq19_link_k1_i5
 L eq30_shortest_k1_i5
 L eq31_longest_k1_i5
 L eq33_makespan_k1_i1
 L eq33_makespan_k1_i2
 L eq33_makespan_k1_i3
 L eq33_makespan_k1_i4
 L eq33_makespan_k1_i5
 L eq04_origin_k2_l0
 L eq04_origin_k2_l1
 L eq04_origin_k2_l2
 E eq11_ends_at_base_k2_i0
 E eq11_ends_at_base_k2_i1
 E eq11_ends_at_base_k2_i2
 E eq11_ends_at_base_k2_i3
 E eq11_ends_at_base_k2_i4
 E eq11_ends_at_base_k2_i5
 L eq12_at_most_k2
 L eq12_at_least_k2
 E eq05_flow_k2_i1
 L eq07_straight_k2_i1_j1
 L eq06_through_base_k2_l1_i1_j1
 L eq06_through_base_k2_l2_i1_j1
 L eq07_straight_k2_i1_j2
 L eq06_through_base_k2_l1_i1_j2
 L eq06_through_base_k2_l2_i1_j2
 L eq07_straight_k2_i1_j3
 L eq06_through_base_k2_l1_i1_j3
 L eq06_through_base_k2_l2_i1_j3
 L eq07_straight_k2_i1_j4
 L eq06_through_base_k2_l1_i1_j4
 L eq06_through_base_k2_l2_i1_j4
 L eq07_straight_k2_i1_j5
 L eq06_through_base_k2_l1_i1_j5
 L eq06_through_base_k2_l2_i1_j5
 L eq08_opens_k2_i1
 L eq08_closes_k2_i1
 E eq19_link_k2_i1
 L eq30_shortest_k2_i1
 L eq31_longest_k2_i1
 E eq05_flow_k2_i2
 L eq07_straight_k2_i2_j1
 L eq06_through_base_k2_l1_i2_j1
 L eq06_through_base_k2_l2_i2_j1
 L eq07_straight_k2_i2_j2
 L eq06_through_base_k2_l1_i2_j2
 L eq06_through_base_k2_l2_i2_j2
 L eq07_straight_k2_i2_j3
 L eq06_through_base_k2_l1_i2_j3
 L eq06_through_base_k2_l2_i2_j3
 L eq07_straight_k2_i2_j4
 L eq06_through_base_k2_l1_i2_j4
 L eq06_through_base_k2_l2_i2_j4
 L eq07_straight_k2_i2_j5
 L eq06_through_base_k2_l1_i2_j5
 L eq06_through_base_k2_l2_i2_j5
 L eq08_opens_k2_i2
 L eq08_closes_k2_i2
 E eq19_link_k2_i2
 L eq30_shortest_k2_i2
 L eq31_longest_k2_i2
 E eq05_flow_k2_i3
 L eq07_straight_k2_i3_j1
 L eq06_through_base_k2_l1_i3_j1
 L eq06_through_base_k2_l2_i3_j1
 L eq07_straight_k2_i3_j2
 L eq06_through_base_k2_l1_i3_j2
 L eq06_through_base_k2_l2_i3_j2
 L eq07_straight_k2_i3_j3
 L eq06_through_base_k2_l1_i3_j3
 L eq06_through_base_k2_l2_i3_j3
 L eq07_straight_k2_i3_j4
 L eq06_through_base_k2_l1_i3_j4
 L eq06_through_base_k2_l2_i3_j4
 L eq07_straight_k2_i3_j5
 L eq06_through_base_k2_l1_i3_j5
 L eq06_through_base_k2_l2_i3_j5
 L eq08_opens_k2_i3
 L eq08_closes_k2_i3
 E eq19_link_k2_i3
 L eq30_shortest_k2_i3
 L eq31_longest_k2_i3
 E eq05_flow_k2_i4
 L eq07_straight_k2_i4_j1
 L eq06_through_base_k2_l1_i4_j1
 L eq06_through_base_k2_l2_i4_j1
 L eq07_straight_k2_i4_j2
 L eq06_through_base_k2_l1_i4_j2
 L eq06_through_base_k2_l2_i4_j2
 L eq07_straight_k2_i4_j3
 L eq06_through_base_k2_l1_i4_j3
 L eq06_through_base_k2_l2_i4_j3
 L eq07_straight_k2_i4_j4
 L eq06_through_base_k2_l1_i4_j4
 L eq06_through_base_k2_l2_i4_j4
 L eq07_straight_k2_i4_j5
 L eq06_through_base_k2_l1_i4_j5
 L eq06_through_base_k2_l2_i4_j5
 L eq08_opens_k2_i4
 L eq08_closes_k2_i4
 E eq19_link_k2_i4
 L eq30_shortest_k2_i4
 L eq31_longest_k2_i4
 E eq05_flow_k2_i5
 L eq07_straight_k2_i5_j1
 L eq06_through_base_k2_l1_i5_j1
 L eq06_through_base_k2_l2_i5_j1
 L eq07_straight_k2_i5_j2
 L eq06_through_base_k2_l1_i5_j2
 L eq06_through_base_k2_l2_i5_j2
 L eq07_straight_k2_i5_j3
 L eq06_through_base_k2_l1_i5_j3
 L eq06_through_base_k2_l2_i5_j3
 L eq07_straight_k2_i5_j4
 L eq06_through_base_k2_l1_i5_j4
 L eq06_through_base_k2_l2_i5_j4
 L eq07_straight_k2_i5_j5
 L eq06_through_base_k2_l1_i5_j5
 L eq06_through_base_k2_l2_i5_j5
 L eq08_opens_k2_i5
 L eq08_closes_k2_i5
 E eq19_link_k2_i5
 L eq30_shortest_k2_i5
 L eq31_longest_k2_i5
 L eq33_makespan_k2_i1
 L eq33_makespan_k2_i2
 L eq33_makespan_k2_i3
 L eq33_makespan_k2_i4
 L eq33_makespan_k2_i5
 L eq04_origin_k3_l0
 L eq04_origin_k3_l1
 L eq04_origin_k3_l2
 E eq11_ends_at_base_k3_i0
 E eq11_ends_at_base_k3_i1
 E eq11_ends_at_base_k3_i2
 E eq11_ends_at_base_k3_i3
 E eq11_ends_at_base_k3_i4
 E eq11_ends_at_base_k3_i5
 L eq12_at_most_k3
 L eq12_at_least_k3
 E eq05_flow_k3_i1
 L eq07_straight_k3_i1_j1
 L eq06_through_base_k3_l1_i1_j1
 L eq06_through_base_k3_l2_i1_j1
 L eq07_straight_k3_i1_j2
 L eq06_through_base_k3_l1_i1_j2
 L eq06_through_base_k3_l2_i1_j2
 L eq07_straight_k3_i1_j3
 L eq06_through_base_k3_l1_i1_j3
 L eq06_through_base_k3_l2_i1_j3
 L eq07_straight_k3_i1_j4
 L eq06_through_base_k3_l1_i1_j4
 L eq06_through_base_k3_l2_i1_j4
 L eq07_straight_k3_i1_j5
 L eq06_through_base_k3_l1_i1_j5
 L eq06_through_base_k3_l2_i1_j5
 L eq08_opens_k3_i1
 L eq08_closes_k3_i1
 E eq19_link_k3_i1
 L eq30_shortest_k3_i1
 L eq31_longest_k3_i1
 E eq05_flow_k3_i2
 L eq07_straight_k3_i2_j1
 L eq06_through_base_k3_l1_i2_j1
 L eq06_through_base_k3_l2_i2_j1
 L eq07_straight_k3_i2_j2
 L eq06_through_base_k3_l1_i2_j2
 L eq06_through_base_k3_l2_i2_j2
 L eq07_straight_k3_i2_j3
 L eq06_through_base_k3_l1_i2_j3
 L eq06_through_base_k3_l2_i2_j3
 L eq07_straight_k3_i2_j4
 L eq06_through_base_k3_l1_i2_j4
 L eq06_through_base_k3_l2_i2_j4
 L eq07_straight_k3_i2_j5
 L eq06_through_base_k3_l1_i2_j5
 L eq06_through_base_k3_l2_i2_j5
 L eq08_opens_k3_i2
 L eq08_closes_k3_i2
 E eq19_link_k3_i2
 L eq30_shortest_k3_i2
 L eq31_longest_k3_i2
 E eq05_flow_k3_i3
 L eq07_straight_k3_i3_j1
 L eq06_through_base_k3_l1_i3_j1
 L eq06_through_base_k3_l2_i3_j1
 L eq07_straight_k3_i3_j2
 L eq06_through_base_k3_l1_i3_j2
 L eq06_through_base_k3_l2_i3_j2
 L eq07_straight_k3_i3_j3
 L eq06_through_base_k3_l1_i3_j3
 L eq06_through_base_k3_l2_i3_j3
 L eq07_straight_k3_i3_j4
 L eq06_through_base_k3_l1_i3_j4
 L eq06_through_base_k3_l2_i3_j4
 L eq07_straight_k3_i3_j5
 L eq06_through_base_k3_l1_i3_j5
 L eq06_through_base_k3_l2_i3_j5
 L eq08_opens_k3_i3
 L eq08_closes_k3_i3
 E eq19_link_k3_i3
 L eq30_shortest_k3_i3
 L eq31_longest_k3_i3
 E eq05_flow_k3_i4
 L eq07_straight_k3_i4_j1
 L eq06_through_base_k3_l1_i4_j1
 L eq06_through_base_k3_l2_i4_j1
 L eq07_straight_k3_i4_j2
 L eq06_through_base_k3_l1_i4_j2
 L eq06_through_base_k3_l2_i4_j2
 L eq07_straight_k3_i4_j3
 L eq06_through_base_k3_l1_i4_j3
 L eq06_through_base_k3_l2_i4_j3
 L eq07_straight_k3_i4_j4
 L eq06_through_base_k3_l1_i4_j4
 L eq06_through_base_k3_l2_i4_j4
 L eq07_straight_k3_i4_j5
 L eq06_through_base_k3_l1_i4_j5
 L eq06_through_base_k3_l2_i4_j5
 L eq08_opens_k3_i4
 L eq08_closes_k3_i4
 E eq19_link_k3_i4
 L eq30_shortest_k3_i4
 L eq31_longest_k3_i4
 E eq05_flow_k3_i5
 L eq07_straight_k3_i5_j1
 L eq06_through_base_k3_l1_i5_j1
 L eq06_through_base_k3_l2_i5_j1
 L eq07_straight_k3_i5_j2
 L eq06_through_base_k3_l1_i5_j2
 L eq06_through_base_k3_l2_i5_j2
 L eq07_straight_k3_i5_j3
 L eq06_through_base_k3_l1_i5_j3
 L eq06_through_base_k3_l2_i5_j3
 L eq07_straight_k3_i5_j4
 L eq06_through_base_k3_l1_i5_j4
 L eq06_through_base_k3_l2_i5_j4
 L eq07_straight_k3_i5_j5
 L eq06_through_base_k3_l1_i5_j5
 L eq06_through_base_k3_l2_i5_j5
 L eq08_opens_k3_i5
 L eq08_closes_k3_i5
 E eq19_link_k3_i5
 L eq30_shortest_k3_i5
 L eq31_longest_k3_i5
 L eq33_makespan_k3_i1
 L eq33_makespan_k3_i2
 L eq33_makespan_k3_i3
 L eq33_makespan_k3_i4
 L eq33_makespan_k3_i5
 L eq24_multiplier_i1
 L eq25_enough_tugs_i1
 L eq25_complementary_i1
 L eq26_stationary_up_k1_i1
 L eq26_stationary_down_k1_i1
 L eq26_stationary_up_k2_i1
 L eq26_stationary_down_k2_i1
 L eq26_stationary_up_k3_i1
 L eq26_stationary_down_k3_i1
 L eq26_multiplier_i1
 L eq26_enough_strong_i1
 L eq26_complementary_i1
 L eq27_stationary_up_k1_i1
 L eq27_stationary_down_k1_i1
 L eq27_stationary_up_k2_i1
 L eq27_stationary_down_k2_i1
 L eq27_stationary_up_k3_i1
 L eq27_stationary_down_k3_i1
 L eq27_multiplier_i1
 L eq27_enough_power_i1
 L eq27_complementary_i1
 L eq24_multiplier_i2
 L eq25_enough_tugs_i2
 L eq25_complementary_i2
 L eq26_stationary_up_k1_i2
 L eq26_stationary_down_k1_i2
 L eq26_stationary_up_k2_i2
 L eq26_stationary_down_k2_i2
 L eq26_stationary_up_k3_i2
 L eq26_stationary_down_k3_i2
 L eq26_multiplier_i2
 L eq26_enough_strong_i2
 L eq26_complementary_i2
 L eq27_stationary_up_k1_i2
 L eq27_stationary_down_k1_i2
 L eq27_stationary_up_k2_i2
 L eq27_stationary_down_k2_i2
 L eq27_stationary_up_k3_i2
 L eq27_stationary_down_k3_i2
 L eq27_multiplier_i2
 L eq27_enough_power_i2
 L eq27_complementary_i2
 L eq24_multiplier_i3
 L eq25_enough_tugs_i3
 L eq25_complementary_i3
 L eq26_stationary_up_k1_i3
 L eq26_stationary_down_k1_i3
 L eq26_stationary_up_k2_i3
 L eq26_stationary_down_k2_i3
 L eq26_stationary_up_k3_i3
 L eq26_stationary_down_k3_i3
 L eq26_multiplier_i3
 L eq26_enough_strong_i3
 L eq26_complementary_i3
 L eq27_stationary_up_k1_i3
 L eq27_stationary_down_k1_i3
 L eq27_stationary_up_k2_i3
 L eq27_stationary_down_k2_i3
 L eq27_stationary_up_k3_i3
 L eq27_stationary_down_k3_i3
 L eq27_multiplier_i3
 L eq27_enough_power_i3
 L eq27_complementary_i3
 L eq24_multiplier_i4
 L eq25_enough_tugs_i4
 L eq25_complementary_i4
 L eq26_stationary_up_k1_i4
 L eq26_stationary_down_k1_i4
 L eq26_stationary_up_k2_i4
 L eq26_stationary_down_k2_i4
 L eq26_stationary_up_k3_i4
 L eq26_stationary_down_k3_i4
 L eq26_multiplier_i4
 L eq26_enough_strong_i4
 L eq26_complementary_i4
 L eq27_stationary_up_k1_i4
 L eq27_stationary_down_k1_i4
 L eq27_stationary_up_k2_i4
 L eq27_stationary_down_k2_i4
 L eq27_stationary_up_k3_i4
 L eq27_stationary_down_k3_i4
 L eq27_multiplier_i4
 L eq27_enough_power_i4
 L eq27_complementary_i4
 L eq24_multiplier_i5
 L eq25_enough_tugs_i5
 L eq25_complementary_i5
 L eq26_stationary_up_k1_i5
 L eq26_stationary_down_k1_i5
 L eq26_stationary_up_k2_i5
 L eq26_stationary_down_k2_i5
 L eq26_stationary_up_k3_i5
 L eq26_stationary_down_k3_i5
 L eq26_multiplier_i5
 L eq26_enough_strong_i5
 L eq26_complementary_i5
 L eq27_stationary_up_k1_i5
 L eq27_stationary_down_k1_i5
 L eq27_stationary_up_k2_i5
 L eq27_stationary_down_k2_i5
 L eq27_stationary_up_k3_i5
 L eq27_stationary_down_k3_i5
 L eq27_multiplier_i5
 L eq27_enough_power_i5
 L eq27_complementary_i5
 L sync_not_later_k1_i1
 L sync_not_earlier_k1_i1
 L sync_not_later_k2_i1
 L sync_not_earlier_k2_i1
 L sync_not_later_k3_i1
 L sync_not_earlier_k3_i1
 L eq52_first_leg_k1_j1
 L eq52_first_leg_k2_j1
 L eq52_first_leg_k3_j1
 L eq16_minimal_crew_i1
 L sync_not_later_k1_i2
 L sync_not_earlier_k1_i2
 L sync_not_later_k2_i2
 L sync_not_earlier_k2_i2
 L sync_not_later_k3_i2
 L sync_not_earlier_k3_i2
 L eq52_first_leg_k1_j2
 L eq52_first_leg_k2_j2
 L eq52_first_leg_k3_j2
 L eq16_minimal_crew_i2
 L sync_not_later_k1_i3
 L sync_not_earlier_k1_i3
 L sync_not_later_k2_i3
 L sync_not_earlier_k2_i3
 L sync_not_later_k3_i3
 L sync_not_earlier_k3_i3
 L eq52_first_leg_k1_j3
 L eq52_first_leg_k2_j3
 L eq52_first_leg_k3_j3
 L eq16_minimal_crew_i3
 L sync_not_later_k1_i4
 L sync_not_earlier_k1_i4
 L sync_not_later_k2_i4
 L sync_not_earlier_k2_i4
 L sync_not_later_k3_i4
 L sync_not_earlier_k3_i4
 L eq52_first_leg_k1_j4
 L eq52_first_leg_k2_j4
 L eq52_first_leg_k3_j4
 L eq16_minimal_crew_i4
 L sync_not_later_k1_i5
 L sync_not_earlier_k1_i5
 L sync_not_later_k2_i5
 L sync_not_earlier_k2_i5
 L sync_not_later_k3_i5
 L sync_not_earlier_k3_i5
 L eq52_first_leg_k1_j5
 L eq52_first_leg_k2_j5
 L eq52_first_leg_k3_j5
 L eq16_minimal_crew_i5
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x_k1_l0_i0_j0 eq04_origin_k1_l0 1
 x_k1_l0_i0_j0 eq11_ends_at_base_k1_i0 1
 x_k1_l0_i0_j1 eq04_origin_k1_l0 1
 x_k1_l0_i0_j1 eq05_flow_k1_i1 1
 x_k1_l0_i0_j2 eq04_origin_k1_l0 1
 x_k1_l0_i0_j2 eq05_flow_k1_i2 1
 x_k1_l0_i0_j3 eq04_origin_k1_l0 1
 x_k1_l0_i0_j3 eq05_flow_k1_i3 1
 x_k1_l0_i0_j4 eq04_origin_k1_l0 1
 x_k1_l0_i0_j4 eq05_flow_k1_i4 1
 x_k1_l0_i0_j5 eq04_origin_k1_l0 1
 x_k1_l0_i0_j5 eq05_flow_k1_i5 1
 x_k1_l0_i1_j0 eq11_ends_at_base_k1_i1 1
 x_k1_l0_i1_j0 eq05_flow_k1_i1 -1
 x_k1_l0_i1_j0 eq19_link_k1_i1 1
 x_k1_l0_i1_j1 cost 21.522
 x_k1_l0_i1_j1 eq07_straight_k1_i1_j1 74.51111111111112
 x_k1_l0_i1_j1 eq19_link_k1_i1 1
 x_k1_l0_i1_j2 cost 16.458000000000002
 x_k1_l0_i1_j2 eq05_flow_k1_i1 -1
 x_k1_l0_i1_j2 eq07_straight_k1_i1_j2 73.71111111111111
 x_k1_l0_i1_j2 eq19_link_k1_i1 1
 x_k1_l0_i1_j2 eq05_flow_k1_i2 1
 x_k1_l0_i1_j3 cost 18.990000000000002
 x_k1_l0_i1_j3 eq05_flow_k1_i1 -1
 x_k1_l0_i1_j3 eq07_straight_k1_i1_j3 74.11111111111111
 x_k1_l0_i1_j3 eq19_link_k1_i1 1
 x_k1_l0_i1_j3 eq05_flow_k1_i3 1
 x_k1_l0_i1_j4 cost 18.990000000000002
 x_k1_l0_i1_j4 eq05_flow_k1_i1 -1
 x_k1_l0_i1_j4 eq07_straight_k1_i1_j4 74.11111111111111
 x_k1_l0_i1_j4 eq19_link_k1_i1 1
 x_k1_l0_i1_j4 eq05_flow_k1_i4 1
 x_k1_l0_i1_j5 cost 15.192
 x_k1_l0_i1_j5 eq05_flow_k1_i1 -1
 x_k1_l0_i1_j5 eq07_straight_k1_i1_j5 73.51111111111112
 x_k1_l0_i1_j5 eq19_link_k1_i1 1
 x_k1_l0_i1_j5 eq05_flow_k1_i5 1
 x_k1_l0_i2_j0 eq11_ends_at_base_k1_i2 1
 x_k1_l0_i2_j0 eq05_flow_k1_i2 -1
 x_k1_l0_i2_j0 eq19_link_k1_i2 1
 x_k1_l0_i2_j1 cost 18.990000000000002
 x_k1_l0_i2_j1 eq05_flow_k1_i1 1
 x_k1_l0_i2_j1 eq05_flow_k1_i2 -1
 x_k1_l0_i2_j1 eq07_straight_k1_i2_j1 55.111111111111114
 x_k1_l0_i2_j1 eq19_link_k1_i2 1
 x_k1_l0_i2_j2 cost 15.192
 x_k1_l0_i2_j2 eq07_straight_k1_i2_j2 54.51111111111111
 x_k1_l0_i2_j2 eq19_link_k1_i2 1
 x_k1_l0_i2_j3 cost 21.522
 x_k1_l0_i2_j3 eq05_flow_k1_i2 -1
 x_k1_l0_i2_j3 eq07_straight_k1_i2_j3 55.51111111111111
 x_k1_l0_i2_j3 eq19_link_k1_i2 1
 x_k1_l0_i2_j3 eq05_flow_k1_i3 1
 x_k1_l0_i2_j4 cost 18.990000000000002
 x_k1_l0_i2_j4 eq05_flow_k1_i2 -1
 x_k1_l0_i2_j4 eq07_straight_k1_i2_j4 55.111111111111114
 x_k1_l0_i2_j4 eq19_link_k1_i2 1
 x_k1_l0_i2_j4 eq05_flow_k1_i4 1
 x_k1_l0_i2_j5 cost 16.458000000000002
 x_k1_l0_i2_j5 eq05_flow_k1_i2 -1
 x_k1_l0_i2_j5 eq07_straight_k1_i2_j5 54.711111111111116
 x_k1_l0_i2_j5 eq19_link_k1_i2 1
 x_k1_l0_i2_j5 eq05_flow_k1_i5 1
 x_k1_l0_i3_j0 eq11_ends_at_base_k1_i3 1
 x_k1_l0_i3_j0 eq05_flow_k1_i3 -1
 x_k1_l0_i3_j0 eq19_link_k1_i3 1
 x_k1_l0_i3_j1 cost 16.458000000000002
 x_k1_l0_i3_j1 eq05_flow_k1_i1 1
 x_k1_l0_i3_j1 eq05_flow_k1_i3 -1
 x_k1_l0_i3_j1 eq07_straight_k1_i3_j1 83.71111111111111
 x_k1_l0_i3_j1 eq19_link_k1_i3 1
 x_k1_l0_i3_j2 cost 18.990000000000002
 x_k1_l0_i3_j2 eq05_flow_k1_i2 1
 x_k1_l0_i3_j2 eq05_flow_k1_i3 -1
 x_k1_l0_i3_j2 eq07_straight_k1_i3_j2 84.11111111111111
 x_k1_l0_i3_j2 eq19_link_k1_i3 1
 x_k1_l0_i3_j3 cost 21.522
 x_k1_l0_i3_j3 eq07_straight_k1_i3_j3 84.51111111111112
 x_k1_l0_i3_j3 eq19_link_k1_i3 1
 x_k1_l0_i3_j4 cost 18.990000000000002
 x_k1_l0_i3_j4 eq05_flow_k1_i3 -1
 x_k1_l0_i3_j4 eq07_straight_k1_i3_j4 84.11111111111111
 x_k1_l0_i3_j4 eq19_link_k1_i3 1
 x_k1_l0_i3_j4 eq05_flow_k1_i4 1
 x_k1_l0_i3_j5 cost 15.192
 x_k1_l0_i3_j5 eq05_flow_k1_i3 -1
 x_k1_l0_i3_j5 eq07_straight_k1_i3_j5 83.51111111111112
 x_k1_l0_i3_j5 eq19_link_k1_i3 1
 x_k1_l0_i3_j5 eq05_flow_k1_i5 1
 x_k1_l0_i4_j0 eq11_ends_at_base_k1_i4 1
 x_k1_l0_i4_j0 eq05_flow_k1_i4 -1
 x_k1_l0_i4_j0 eq19_link_k1_i4 1
 x_k1_l0_i4_j1 cost 15.192
 x_k1_l0_i4_j1 eq05_flow_k1_i1 1
 x_k1_l0_i4_j1 eq05_flow_k1_i4 -1
 x_k1_l0_i4_j1 eq07_straight_k1_i4_j1 93.51111111111112
 x_k1_l0_i4_j1 eq19_link_k1_i4 1
 x_k1_l0_i4_j2 cost 21.522
 x_k1_l0_i4_j2 eq05_flow_k1_i2 1
 x_k1_l0_i4_j2 eq05_flow_k1_i4 -1
 x_k1_l0_i4_j2 eq07_straight_k1_i4_j2 94.51111111111112
 x_k1_l0_i4_j2 eq19_link_k1_i4 1
 x_k1_l0_i4_j3 cost 18.990000000000002
 x_k1_l0_i4_j3 eq05_flow_k1_i3 1
 x_k1_l0_i4_j3 eq05_flow_k1_i4 -1
 x_k1_l0_i4_j3 eq07_straight_k1_i4_j3 94.11111111111111
 x_k1_l0_i4_j3 eq19_link_k1_i4 1
 x_k1_l0_i4_j4 cost 18.990000000000002
 x_k1_l0_i4_j4 eq07_straight_k1_i4_j4 94.11111111111111
 x_k1_l0_i4_j4 eq19_link_k1_i4 1
 x_k1_l0_i4_j5 cost 16.458000000000002
 x_k1_l0_i4_j5 eq05_flow_k1_i4 -1
 x_k1_l0_i4_j5 eq07_straight_k1_i4_j5 93.71111111111111
 x_k1_l0_i4_j5 eq19_link_k1_i4 1
 x_k1_l0_i4_j5 eq05_flow_k1_i5 1
 x_k1_l0_i5_j0 eq11_ends_at_base_k1_i5 1
 x_k1_l0_i5_j0 eq05_flow_k1_i5 -1
 x_k1_l0_i5_j0 eq19_link_k1_i5 1
 x_k1_l0_i5_j1 cost 21.522
 x_k1_l0_i5_j1 eq05_flow_k1_i1 1
 x_k1_l0_i5_j1 eq05_flow_k1_i5 -1
 x_k1_l0_i5_j1 eq07_straight_k1_i5_j1 99.51111111111112
 x_k1_l0_i5_j1 eq19_link_k1_i5 1
 x_k1_l0_i5_j2 cost 18.990000000000002
 x_k1_l0_i5_j2 eq05_flow_k1_i2 1
 x_k1_l0_i5_j2 eq05_flow_k1_i5 -1
 x_k1_l0_i5_j2 eq07_straight_k1_i5_j2 99.11111111111111
 x_k1_l0_i5_j2 eq19_link_k1_i5 1
 x_k1_l0_i5_j3 cost 16.458000000000002
 x_k1_l0_i5_j3 eq05_flow_k1_i3 1
 x_k1_l0_i5_j3 eq05_flow_k1_i5 -1
 x_k1_l0_i5_j3 eq07_straight_k1_i5_j3 98.71111111111111
 x_k1_l0_i5_j3 eq19_link_k1_i5 1
 x_k1_l0_i5_j4 cost 18.990000000000002
 x_k1_l0_i5_j4 eq05_flow_k1_i4 1
 x_k1_l0_i5_j4 eq05_flow_k1_i5 -1
 x_k1_l0_i5_j4 eq07_straight_k1_i5_j4 99.11111111111111
 x_k1_l0_i5_j4 eq19_link_k1_i5 1
 x_k1_l0_i5_j5 cost 15.192
 x_k1_l0_i5_j5 eq07_straight_k1_i5_j5 98.51111111111112
 x_k1_l0_i5_j5 eq19_link_k1_i5 1
 x_k1_l1_i0_j0 eq04_origin_k1_l1 1
 x_k1_l1_i0_j1 cost 21.522
 x_k1_l1_i0_j1 eq04_origin_k1_l1 1
 x_k1_l1_i0_j1 eq05_flow_k1_i1 1
 x_k1_l1_i0_j2 cost 18.990000000000002
 x_k1_l1_i0_j2 eq04_origin_k1_l1 1
 x_k1_l1_i0_j2 eq05_flow_k1_i2 1
 x_k1_l1_i0_j3 cost 20.256
 x_k1_l1_i0_j3 eq04_origin_k1_l1 1
 x_k1_l1_i0_j3 eq05_flow_k1_i3 1
 x_k1_l1_i0_j4 cost 18.990000000000002
 x_k1_l1_i0_j4 eq04_origin_k1_l1 1
 x_k1_l1_i0_j4 eq05_flow_k1_i4 1
 x_k1_l1_i0_j5 cost 15.192
 x_k1_l1_i0_j5 eq04_origin_k1_l1 1
 x_k1_l1_i0_j5 eq05_flow_k1_i5 1
 x_k1_l1_i1_j0 cost 21.522
 x_k1_l1_i1_j0 eq05_flow_k1_i1 -1
 x_k1_l1_i1_j0 eq19_link_k1_i1 1
 x_k1_l1_i1_j1 cost 43.044
 x_k1_l1_i1_j1 eq06_through_base_k1_l1_i1_j1 77.91111111111111
 x_k1_l1_i1_j1 eq19_link_k1_i1 1
 x_k1_l1_i1_j2 cost 40.512
 x_k1_l1_i1_j2 eq05_flow_k1_i1 -1
 x_k1_l1_i1_j2 eq06_through_base_k1_l1_i1_j2 77.51111111111112
 x_k1_l1_i1_j2 eq19_link_k1_i1 1
 x_k1_l1_i1_j2 eq05_flow_k1_i2 1
 x_k1_l1_i1_j3 cost 41.778
 x_k1_l1_i1_j3 eq05_flow_k1_i1 -1
 x_k1_l1_i1_j3 eq06_through_base_k1_l1_i1_j3 77.71111111111111
 x_k1_l1_i1_j3 eq19_link_k1_i1 1
 x_k1_l1_i1_j3 eq05_flow_k1_i3 1
 x_k1_l1_i1_j4 cost 40.512
 x_k1_l1_i1_j4 eq05_flow_k1_i1 -1
 x_k1_l1_i1_j4 eq06_through_base_k1_l1_i1_j4 77.51111111111112
 x_k1_l1_i1_j4 eq19_link_k1_i1 1
 x_k1_l1_i1_j4 eq05_flow_k1_i4 1
 x_k1_l1_i1_j5 cost 36.714
 x_k1_l1_i1_j5 eq05_flow_k1_i1 -1
 x_k1_l1_i1_j5 eq06_through_base_k1_l1_i1_j5 76.91111111111111
 x_k1_l1_i1_j5 eq19_link_k1_i1 1
 x_k1_l1_i1_j5 eq05_flow_k1_i5 1
 x_k1_l1_i2_j0 cost 18.990000000000002
 x_k1_l1_i2_j0 eq05_flow_k1_i2 -1
 x_k1_l1_i2_j0 eq19_link_k1_i2 1
 x_k1_l1_i2_j1 cost 40.512
 x_k1_l1_i2_j1 eq05_flow_k1_i1 1
 x_k1_l1_i2_j1 eq05_flow_k1_i2 -1
 x_k1_l1_i2_j1 eq06_through_base_k1_l1_i2_j1 58.51111111111111
 x_k1_l1_i2_j1 eq19_link_k1_i2 1
 x_k1_l1_i2_j2 cost 37.980000000000004
 x_k1_l1_i2_j2 eq06_through_base_k1_l1_i2_j2 58.111111111111114
 x_k1_l1_i2_j2 eq19_link_k1_i2 1
 x_k1_l1_i2_j3 cost 39.246
 x_k1_l1_i2_j3 eq05_flow_k1_i2 -1
 x_k1_l1_i2_j3 eq06_through_base_k1_l1_i2_j3 58.31111111111112
 x_k1_l1_i2_j3 eq19_link_k1_i2 1
 x_k1_l1_i2_j3 eq05_flow_k1_i3 1
 x_k1_l1_i2_j4 cost 37.980000000000004
 x_k1_l1_i2_j4 eq05_flow_k1_i2 -1
 x_k1_l1_i2_j4 eq06_through_base_k1_l1_i2_j4 58.111111111111114
 x_k1_l1_i2_j4 eq19_link_k1_i2 1
 x_k1_l1_i2_j4 eq05_flow_k1_i4 1
 x_k1_l1_i2_j5 cost 34.182
 x_k1_l1_i2_j5 eq05_flow_k1_i2 -1
 x_k1_l1_i2_j5 eq06_through_base_k1_l1_i2_j5 57.51111111111111
 x_k1_l1_i2_j5 eq19_link_k1_i2 1
 x_k1_l1_i2_j5 eq05_flow_k1_i5 1
 x_k1_l1_i3_j0 cost 20.256
 x_k1_l1_i3_j0 eq05_flow_k1_i3 -1
 x_k1_l1_i3_j0 eq19_link_k1_i3 1
 x_k1_l1_i3_j1 cost 41.778
 x_k1_l1_i3_j1 eq05_flow_k1_i1 1
 x_k1_l1_i3_j1 eq05_flow_k1_i3 -1
 x_k1_l1_i3_j1 eq06_through_base_k1_l1_i3_j1 87.71111111111111
 x_k1_l1_i3_j1 eq19_link_k1_i3 1
 x_k1_l1_i3_j2 cost 39.246
 x_k1_l1_i3_j2 eq05_flow_k1_i2 1
 x_k1_l1_i3_j2 eq05_flow_k1_i3 -1
 x_k1_l1_i3_j2 eq06_through_base_k1_l1_i3_j2 87.31111111111112
 x_k1_l1_i3_j2 eq19_link_k1_i3 1
 x_k1_l1_i3_j3 cost 40.512
 x_k1_l1_i3_j3 eq06_through_base_k1_l1_i3_j3 87.51111111111112
 x_k1_l1_i3_j3 eq19_link_k1_i3 1
 x_k1_l1_i3_j4 cost 39.246
 x_k1_l1_i3_j4 eq05_flow_k1_i3 -1
 x_k1_l1_i3_j4 eq06_through_base_k1_l1_i3_j4 87.31111111111112
 x_k1_l1_i3_j4 eq19_link_k1_i3 1
 x_k1_l1_i3_j4 eq05_flow_k1_i4 1
 x_k1_l1_i3_j5 cost 35.448
 x_k1_l1_i3_j5 eq05_flow_k1_i3 -1
 x_k1_l1_i3_j5 eq06_through_base_k1_l1_i3_j5 86.71111111111111
 x_k1_l1_i3_j5 eq19_link_k1_i3 1
 x_k1_l1_i3_j5 eq05_flow_k1_i5 1
 x_k1_l1_i4_j0 cost 18.990000000000002
 x_k1_l1_i4_j0 eq05_flow_k1_i4 -1
 x_k1_l1_i4_j0 eq19_link_k1_i4 1
 x_k1_l1_i4_j1 cost 40.512
 x_k1_l1_i4_j1 eq05_flow_k1_i1 1
 x_k1_l1_i4_j1 eq05_flow_k1_i4 -1
 x_k1_l1_i4_j1 eq06_through_base_k1_l1_i4_j1 97.51111111111112
 x_k1_l1_i4_j1 eq19_link_k1_i4 1
 x_k1_l1_i4_j2 cost 37.980000000000004
 x_k1_l1_i4_j2 eq05_flow_k1_i2 1
 x_k1_l1_i4_j2 eq05_flow_k1_i4 -1
 x_k1_l1_i4_j2 eq06_through_base_k1_l1_i4_j2 97.11111111111111
 x_k1_l1_i4_j2 eq19_link_k1_i4 1
 x_k1_l1_i4_j3 cost 39.246
 x_k1_l1_i4_j3 eq05_flow_k1_i3 1
 x_k1_l1_i4_j3 eq05_flow_k1_i4 -1
 x_k1_l1_i4_j3 eq06_through_base_k1_l1_i4_j3 97.31111111111112
 x_k1_l1_i4_j3 eq19_link_k1_i4 1
 x_k1_l1_i4_j4 cost 37.980000000000004
 x_k1_l1_i4_j4 eq06_through_base_k1_l1_i4_j4 97.11111111111111
 x_k1_l1_i4_j4 eq19_link_k1_i4 1
 x_k1_l1_i4_j5 cost 34.182
 x_k1_l1_i4_j5 eq05_flow_k1_i4 -1
 x_k1_l1_i4_j5 eq06_through_base_k1_l1_i4_j5 96.51111111111112
 x_k1_l1_i4_j5 eq19_link_k1_i4 1
 x_k1_l1_i4_j5 eq05_flow_k1_i5 1
 x_k1_l1_i5_j0 cost 15.192
 x_k1_l1_i5_j0 eq05_flow_k1_i5 -1
 x_k1_l1_i5_j0 eq19_link_k1_i5 1
 x_k1_l1_i5_j1 cost 36.714
 x_k1_l1_i5_j1 eq05_flow_k1_i1 1
 x_k1_l1_i5_j1 eq05_flow_k1_i5 -1
 x_k1_l1_i5_j1 eq06_through_base_k1_l1_i5_j1 101.91111111111111
 x_k1_l1_i5_j1 eq19_link_k1_i5 1
 x_k1_l1_i5_j2 cost 34.182
 x_k1_l1_i5_j2 eq05_flow_k1_i2 1
 x_k1_l1_i5_j2 eq05_flow_k1_i5 -1
 x_k1_l1_i5_j2 eq06_through_base_k1_l1_i5_j2 101.51111111111112
 x_k1_l1_i5_j2 eq19_link_k1_i5 1
 x_k1_l1_i5_j3 cost 35.448
 x_k1_l1_i5_j3 eq05_flow_k1_i3 1
 x_k1_l1_i5_j3 eq05_flow_k1_i5 -1
 x_k1_l1_i5_j3 eq06_through_base_k1_l1_i5_j3 101.71111111111111
 x_k1_l1_i5_j3 eq19_link_k1_i5 1
 x_k1_l1_i5_j4 cost 34.182
 x_k1_l1_i5_j4 eq05_flow_k1_i4 1
 x_k1_l1_i5_j4 eq05_flow_k1_i5 -1
 x_k1_l1_i5_j4 eq06_through_base_k1_l1_i5_j4 101.51111111111112
 x_k1_l1_i5_j4 eq19_link_k1_i5 1
 x_k1_l1_i5_j5 cost 30.384
 x_k1_l1_i5_j5 eq06_through_base_k1_l1_i5_j5 100.91111111111111
 x_k1_l1_i5_j5 eq19_link_k1_i5 1
 x_k1_l2_i0_j0 eq04_origin_k1_l2 1
 x_k1_l2_i0_j1 cost 18.990000000000002
 x_k1_l2_i0_j1 eq04_origin_k1_l2 1
 x_k1_l2_i0_j1 eq05_flow_k1_i1 1
 x_k1_l2_i0_j1 eq52_first_leg_k1_j1 3
 x_k1_l2_i0_j2 cost 15.192
 x_k1_l2_i0_j2 eq04_origin_k1_l2 1
 x_k1_l2_i0_j2 eq05_flow_k1_i2 1
 x_k1_l2_i0_j2 eq52_first_leg_k1_j2 2.4
 x_k1_l2_i0_j3 cost 21.522
 x_k1_l2_i0_j3 eq04_origin_k1_l2 1
 x_k1_l2_i0_j3 eq05_flow_k1_i3 1
 x_k1_l2_i0_j3 eq52_first_leg_k1_j3 3.4
 x_k1_l2_i0_j4 cost 18.990000000000002
 x_k1_l2_i0_j4 eq04_origin_k1_l2 1
 x_k1_l2_i0_j4 eq05_flow_k1_i4 1
 x_k1_l2_i0_j4 eq52_first_leg_k1_j4 3
 x_k1_l2_i0_j5 cost 16.458000000000002
 x_k1_l2_i0_j5 eq04_origin_k1_l2 1
 x_k1_l2_i0_j5 eq05_flow_k1_i5 1
 x_k1_l2_i0_j5 eq52_first_leg_k1_j5 2.6
 x_k1_l2_i1_j0 cost 18.990000000000002
 x_k1_l2_i1_j0 eq05_flow_k1_i1 -1
 x_k1_l2_i1_j0 eq19_link_k1_i1 1
 x_k1_l2_i1_j1 cost 37.980000000000004
 x_k1_l2_i1_j1 eq06_through_base_k1_l2_i1_j1 77.11111111111111
 x_k1_l2_i1_j1 eq19_link_k1_i1 1
 x_k1_l2_i1_j2 cost 34.182
 x_k1_l2_i1_j2 eq05_flow_k1_i1 -1
 x_k1_l2_i1_j2 eq06_through_base_k1_l2_i1_j2 76.51111111111112
 x_k1_l2_i1_j2 eq19_link_k1_i1 1
 x_k1_l2_i1_j2 eq05_flow_k1_i2 1
 x_k1_l2_i1_j3 cost 40.512
 x_k1_l2_i1_j3 eq05_flow_k1_i1 -1
 x_k1_l2_i1_j3 eq06_through_base_k1_l2_i1_j3 77.51111111111112
 x_k1_l2_i1_j3 eq19_link_k1_i1 1
 x_k1_l2_i1_j3 eq05_flow_k1_i3 1
 x_k1_l2_i1_j4 cost 37.980000000000004
 x_k1_l2_i1_j4 eq05_flow_k1_i1 -1
 x_k1_l2_i1_j4 eq06_through_base_k1_l2_i1_j4 77.11111111111111
 x_k1_l2_i1_j4 eq19_link_k1_i1 1
 x_k1_l2_i1_j4 eq05_flow_k1_i4 1
 x_k1_l2_i1_j5 cost 35.448
 x_k1_l2_i1_j5 eq05_flow_k1_i1 -1
 x_k1_l2_i1_j5 eq06_through_base_k1_l2_i1_j5 76.71111111111111
 x_k1_l2_i1_j5 eq19_link_k1_i1 1
 x_k1_l2_i1_j5 eq05_flow_k1_i5 1
 x_k1_l2_i2_j0 cost 15.192
 x_k1_l2_i2_j0 eq05_flow_k1_i2 -1
 x_k1_l2_i2_j0 eq19_link_k1_i2 1
 x_k1_l2_i2_j1 cost 34.182
 x_k1_l2_i2_j1 eq05_flow_k1_i1 1
 x_k1_l2_i2_j1 eq05_flow_k1_i2 -1
 x_k1_l2_i2_j1 eq06_through_base_k1_l2_i2_j1 57.51111111111111
 x_k1_l2_i2_j1 eq19_link_k1_i2 1
 x_k1_l2_i2_j2 cost 30.384
 x_k1_l2_i2_j2 eq06_through_base_k1_l2_i2_j2 56.91111111111111
 x_k1_l2_i2_j2 eq19_link_k1_i2 1
 x_k1_l2_i2_j3 cost 36.714
 x_k1_l2_i2_j3 eq05_flow_k1_i2 -1
 x_k1_l2_i2_j3 eq06_through_base_k1_l2_i2_j3 57.91111111111111
 x_k1_l2_i2_j3 eq19_link_k1_i2 1
 x_k1_l2_i2_j3 eq05_flow_k1_i3 1
 x_k1_l2_i2_j4 cost 34.182
 x_k1_l2_i2_j4 eq05_flow_k1_i2 -1
 x_k1_l2_i2_j4 eq06_through_base_k1_l2_i2_j4 57.51111111111111
 x_k1_l2_i2_j4 eq19_link_k1_i2 1
 x_k1_l2_i2_j4 eq05_flow_k1_i4 1
 x_k1_l2_i2_j5 cost 31.65
 x_k1_l2_i2_j5 eq05_flow_k1_i2 -1
 x_k1_l2_i2_j5 eq06_through_base_k1_l2_i2_j5 57.111111111111114
 x_k1_l2_i2_j5 eq19_link_k1_i2 1
 x_k1_l2_i2_j5 eq05_flow_k1_i5 1
 x_k1_l2_i3_j0 cost 21.522
 x_k1_l2_i3_j0 eq05_flow_k1_i3 -1
 x_k1_l2_i3_j0 eq19_link_k1_i3 1
 x_k1_l2_i3_j1 cost 40.512
 x_k1_l2_i3_j1 eq05_flow_k1_i1 1
 x_k1_l2_i3_j1 eq05_flow_k1_i3 -1
 x_k1_l2_i3_j1 eq06_through_base_k1_l2_i3_j1 87.51111111111112
 x_k1_l2_i3_j1 eq19_link_k1_i3 1
 x_k1_l2_i3_j2 cost 36.714
 x_k1_l2_i3_j2 eq05_flow_k1_i2 1
 x_k1_l2_i3_j2 eq05_flow_k1_i3 -1
 x_k1_l2_i3_j2 eq06_through_base_k1_l2_i3_j2 86.91111111111111
 x_k1_l2_i3_j2 eq19_link_k1_i3 1
 x_k1_l2_i3_j3 cost 43.044
 x_k1_l2_i3_j3 eq06_through_base_k1_l2_i3_j3 87.91111111111111
 x_k1_l2_i3_j3 eq19_link_k1_i3 1
 x_k1_l2_i3_j4 cost 40.512
 x_k1_l2_i3_j4 eq05_flow_k1_i3 -1
 x_k1_l2_i3_j4 eq06_through_base_k1_l2_i3_j4 87.51111111111112
 x_k1_l2_i3_j4 eq19_link_k1_i3 1
 x_k1_l2_i3_j4 eq05_flow_k1_i4 1
 x_k1_l2_i3_j5 cost 37.980000000000004
 x_k1_l2_i3_j5 eq05_flow_k1_i3 -1
 x_k1_l2_i3_j5 eq06_through_base_k1_l2_i3_j5 87.11111111111111
 x_k1_l2_i3_j5 eq19_link_k1_i3 1
 x_k1_l2_i3_j5 eq05_flow_k1_i5 1
 x_k1_l2_i4_j0 cost 18.990000000000002
 x_k1_l2_i4_j0 eq05_flow_k1_i4 -1
 x_k1_l2_i4_j0 eq19_link_k1_i4 1
 x_k1_l2_i4_j1 cost 37.980000000000004
 x_k1_l2_i4_j1 eq05_flow_k1_i1 1
 x_k1_l2_i4_j1 eq05_flow_k1_i4 -1
 x_k1_l2_i4_j1 eq06_through_base_k1_l2_i4_j1 97.11111111111111
 x_k1_l2_i4_j1 eq19_link_k1_i4 1
 x_k1_l2_i4_j2 cost 34.182
 x_k1_l2_i4_j2 eq05_flow_k1_i2 1
 x_k1_l2_i4_j2 eq05_flow_k1_i4 -1
 x_k1_l2_i4_j2 eq06_through_base_k1_l2_i4_j2 96.51111111111112
 x_k1_l2_i4_j2 eq19_link_k1_i4 1
 x_k1_l2_i4_j3 cost 40.512
 x_k1_l2_i4_j3 eq05_flow_k1_i3 1
 x_k1_l2_i4_j3 eq05_flow_k1_i4 -1
 x_k1_l2_i4_j3 eq06_through_base_k1_l2_i4_j3 97.51111111111112
 x_k1_l2_i4_j3 eq19_link_k1_i4 1
 x_k1_l2_i4_j4 cost 37.980000000000004
 x_k1_l2_i4_j4 eq06_through_base_k1_l2_i4_j4 97.11111111111111
 x_k1_l2_i4_j4 eq19_link_k1_i4 1
 x_k1_l2_i4_j5 cost 35.448
 x_k1_l2_i4_j5 eq05_flow_k1_i4 -1
 x_k1_l2_i4_j5 eq06_through_base_k1_l2_i4_j5 96.71111111111111
 x_k1_l2_i4_j5 eq19_link_k1_i4 1
 x_k1_l2_i4_j5 eq05_flow_k1_i5 1
 x_k1_l2_i5_j0 cost 16.458000000000002
 x_k1_l2_i5_j0 eq05_flow_k1_i5 -1
 x_k1_l2_i5_j0 eq19_link_k1_i5 1
 x_k1_l2_i5_j1 cost 35.448
 x_k1_l2_i5_j1 eq05_flow_k1_i1 1
 x_k1_l2_i5_j1 eq05_flow_k1_i5 -1
 x_k1_l2_i5_j1 eq06_through_base_k1_l2_i5_j1 101.71111111111111
 x_k1_l2_i5_j1 eq19_link_k1_i5 1
 x_k1_l2_i5_j2 cost 31.65
 x_k1_l2_i5_j2 eq05_flow_k1_i2 1
 x_k1_l2_i5_j2 eq05_flow_k1_i5 -1
 x_k1_l2_i5_j2 eq06_through_base_k1_l2_i5_j2 101.11111111111111
 x_k1_l2_i5_j2 eq19_link_k1_i5 1
 x_k1_l2_i5_j3 cost 37.980000000000004
 x_k1_l2_i5_j3 eq05_flow_k1_i3 1
 x_k1_l2_i5_j3 eq05_flow_k1_i5 -1
 x_k1_l2_i5_j3 eq06_through_base_k1_l2_i5_j3 102.11111111111111
 x_k1_l2_i5_j3 eq19_link_k1_i5 1
 x_k1_l2_i5_j4 cost 35.448
 x_k1_l2_i5_j4 eq05_flow_k1_i4 1
 x_k1_l2_i5_j4 eq05_flow_k1_i5 -1
 x_k1_l2_i5_j4 eq06_through_base_k1_l2_i5_j4 101.71111111111111
 x_k1_l2_i5_j4 eq19_link_k1_i5 1
 x_k1_l2_i5_j5 cost 32.916000000000004
 x_k1_l2_i5_j5 eq06_through_base_k1_l2_i5_j5 101.31111111111112
 x_k1_l2_i5_j5 eq19_link_k1_i5 1
 x_k2_l0_i0_j0 eq04_origin_k2_l0 1
 x_k2_l0_i0_j0 eq11_ends_at_base_k2_i0 1
 x_k2_l0_i0_j1 eq04_origin_k2_l0 1
 x_k2_l0_i0_j1 eq05_flow_k2_i1 1
 x_k2_l0_i0_j2 eq04_origin_k2_l0 1
 x_k2_l0_i0_j2 eq05_flow_k2_i2 1
 x_k2_l0_i0_j3 eq04_origin_k2_l0 1
 x_k2_l0_i0_j3 eq05_flow_k2_i3 1
 x_k2_l0_i0_j4 eq04_origin_k2_l0 1
 x_k2_l0_i0_j4 eq05_flow_k2_i4 1
 x_k2_l0_i0_j5 eq04_origin_k2_l0 1
 x_k2_l0_i0_j5 eq05_flow_k2_i5 1
 x_k2_l0_i1_j0 eq11_ends_at_base_k2_i1 1
 x_k2_l0_i1_j0 eq05_flow_k2_i1 -1
 x_k2_l0_i1_j0 eq19_link_k2_i1 1
 x_k2_l0_i1_j1 cost 21.522
 x_k2_l0_i1_j1 eq07_straight_k2_i1_j1 74.51111111111112
 x_k2_l0_i1_j1 eq19_link_k2_i1 1
 x_k2_l0_i1_j2 cost 16.458000000000002
 x_k2_l0_i1_j2 eq05_flow_k2_i1 -1
 x_k2_l0_i1_j2 eq07_straight_k2_i1_j2 73.71111111111111
 x_k2_l0_i1_j2 eq19_link_k2_i1 1
 x_k2_l0_i1_j2 eq05_flow_k2_i2 1
 x_k2_l0_i1_j3 cost 18.990000000000002
 x_k2_l0_i1_j3 eq05_flow_k2_i1 -1
 x_k2_l0_i1_j3 eq07_straight_k2_i1_j3 74.11111111111111
 x_k2_l0_i1_j3 eq19_link_k2_i1 1
 x_k2_l0_i1_j3 eq05_flow_k2_i3 1
 x_k2_l0_i1_j4 cost 18.990000000000002
 x_k2_l0_i1_j4 eq05_flow_k2_i1 -1
 x_k2_l0_i1_j4 eq07_straight_k2_i1_j4 74.11111111111111
 x_k2_l0_i1_j4 eq19_link_k2_i1 1
 x_k2_l0_i1_j4 eq05_flow_k2_i4 1
 x_k2_l0_i1_j5 cost 15.192
 x_k2_l0_i1_j5 eq05_flow_k2_i1 -1
 x_k2_l0_i1_j5 eq07_straight_k2_i1_j5 73.51111111111112
 x_k2_l0_i1_j5 eq19_link_k2_i1 1
 x_k2_l0_i1_j5 eq05_flow_k2_i5 1
 x_k2_l0_i2_j0 eq11_ends_at_base_k2_i2 1
 x_k2_l0_i2_j0 eq05_flow_k2_i2 -1
 x_k2_l0_i2_j0 eq19_link_k2_i2 1
 x_k2_l0_i2_j1 cost 18.990000000000002
 x_k2_l0_i2_j1 eq05_flow_k2_i1 1
 x_k2_l0_i2_j1 eq05_flow_k2_i2 -1
 x_k2_l0_i2_j1 eq07_straight_k2_i2_j1 55.111111111111114
 x_k2_l0_i2_j1 eq19_link_k2_i2 1
 x_k2_l0_i2_j2 cost 15.192
 x_k2_l0_i2_j2 eq07_straight_k2_i2_j2 54.51111111111111
 x_k2_l0_i2_j2 eq19_link_k2_i2 1
 x_k2_l0_i2_j3 cost 21.522
 x_k2_l0_i2_j3 eq05_flow_k2_i2 -1
 x_k2_l0_i2_j3 eq07_straight_k2_i2_j3 55.51111111111111
 x_k2_l0_i2_j3 eq19_link_k2_i2 1
 x_k2_l0_i2_j3 eq05_flow_k2_i3 1
 x_k2_l0_i2_j4 cost 18.990000000000002
 x_k2_l0_i2_j4 eq05_flow_k2_i2 -1
 x_k2_l0_i2_j4 eq07_straight_k2_i2_j4 55.111111111111114
 x_k2_l0_i2_j4 eq19_link_k2_i2 1
 x_k2_l0_i2_j4 eq05_flow_k2_i4 1
 x_k2_l0_i2_j5 cost 16.458000000000002
 x_k2_l0_i2_j5 eq05_flow_k2_i2 -1
 x_k2_l0_i2_j5 eq07_straight_k2_i2_j5 54.711111111111116
 x_k2_l0_i2_j5 eq19_link_k2_i2 1
 x_k2_l0_i2_j5 eq05_flow_k2_i5 1
 x_k2_l0_i3_j0 eq11_ends_at_base_k2_i3 1
 x_k2_l0_i3_j0 eq05_flow_k2_i3 -1
 x_k2_l0_i3_j0 eq19_link_k2_i3 1
 x_k2_l0_i3_j1 cost 16.458000000000002
 x_k2_l0_i3_j1 eq05_flow_k2_i1 1
 x_k2_l0_i3_j1 eq05_flow_k2_i3 -1
 x_k2_l0_i3_j1 eq07_straight_k2_i3_j1 83.71111111111111
 x_k2_l0_i3_j1 eq19_link_k2_i3 1
 x_k2_l0_i3_j2 cost 18.990000000000002
 x_k2_l0_i3_j2 eq05_flow_k2_i2 1
 x_k2_l0_i3_j2 eq05_flow_k2_i3 -1
 x_k2_l0_i3_j2 eq07_straight_k2_i3_j2 84.11111111111111
 x_k2_l0_i3_j2 eq19_link_k2_i3 1
 x_k2_l0_i3_j3 cost 21.522
 x_k2_l0_i3_j3 eq07_straight_k2_i3_j3 84.51111111111112
 x_k2_l0_i3_j3 eq19_link_k2_i3 1
 x_k2_l0_i3_j4 cost 18.990000000000002
 x_k2_l0_i3_j4 eq05_flow_k2_i3 -1
 x_k2_l0_i3_j4 eq07_straight_k2_i3_j4 84.11111111111111
 x_k2_l0_i3_j4 eq19_link_k2_i3 1
 x_k2_l0_i3_j4 eq05_flow_k2_i4 1
 x_k2_l0_i3_j5 cost 15.192
 x_k2_l0_i3_j5 eq05_flow_k2_i3 -1
 x_k2_l0_i3_j5 eq07_straight_k2_i3_j5 83.51111111111112
 x_k2_l0_i3_j5 eq19_link_k2_i3 1
 x_k2_l0_i3_j5 eq05_flow_k2_i5 1
 x_k2_l0_i4_j0 eq11_ends_at_base_k2_i4 1
 x_k2_l0_i4_j0 eq05_flow_k2_i4 -1
 x_k2_l0_i4_j0 eq19_link_k2_i4 1
 x_k2_l0_i4_j1 cost 15.192
 x_k2_l0_i4_j1 eq05_flow_k2_i1 1
 x_k2_l0_i4_j1 eq05_flow_k2_i4 -1
 x_k2_l0_i4_j1 eq07_straight_k2_i4_j1 93.51111111111112
 x_k2_l0_i4_j1 eq19_link_k2_i4 1
 x_k2_l0_i4_j2 cost 21.522
 x_k2_l0_i4_j2 eq05_flow_k2_i2 1
 x_k2_l0_i4_j2 eq05_flow_k2_i4 -1
 x_k2_l0_i4_j2 eq07_straight_k2_i4_j2 94.51111111111112
 x_k2_l0_i4_j2 eq19_link_k2_i4 1
 x_k2_l0_i4_j3 cost 18.990000000000002
 x_k2_l0_i4_j3 eq05_flow_k2_i3 1
 x_k2_l0_i4_j3 eq05_flow_k2_i4 -1
 x_k2_l0_i4_j3 eq07_straight_k2_i4_j3 94.11111111111111
 x_k2_l0_i4_j3 eq19_link_k2_i4 1
 x_k2_l0_i4_j4 cost 18.990000000000002
 x_k2_l0_i4_j4 eq07_straight_k2_i4_j4 94.11111111111111
 x_k2_l0_i4_j4 eq19_link_k2_i4 1
 x_k2_l0_i4_j5 cost 16.458000000000002
 x_k2_l0_i4_j5 eq05_flow_k2_i4 -1
 x_k2_l0_i4_j5 eq07_straight_k2_i4_j5 93.71111111111111
 x_k2_l0_i4_j5 eq19_link_k2_i4 1
 x_k2_l0_i4_j5 eq05_flow_k2_i5 1
 x_k2_l0_i5_j0 eq11_ends_at_base_k2_i5 1
 x_k2_l0_i5_j0 eq05_flow_k2_i5 -1
 x_k2_l0_i5_j0 eq19_link_k2_i5 1
 x_k2_l0_i5_j1 cost 21.522
 x_k2_l0_i5_j1 eq05_flow_k2_i1 1
 x_k2_l0_i5_j1 eq05_flow_k2_i5 -1
 x_k2_l0_i5_j1 eq07_straight_k2_i5_j1 99.51111111111112
 x_k2_l0_i5_j1 eq19_link_k2_i5 1
 x_k2_l0_i5_j2 cost 18.990000000000002
 x_k2_l0_i5_j2 eq05_flow_k2_i2 1
 x_k2_l0_i5_j2 eq05_flow_k2_i5 -1
 x_k2_l0_i5_j2 eq07_straight_k2_i5_j2 99.11111111111111
 x_k2_l0_i5_j2 eq19_link_k2_i5 1
 x_k2_l0_i5_j3 cost 16.458000000000002
 x_k2_l0_i5_j3 eq05_flow_k2_i3 1
 x_k2_l0_i5_j3 eq05_flow_k2_i5 -1
 x_k2_l0_i5_j3 eq07_straight_k2_i5_j3 98.71111111111111
 x_k2_l0_i5_j3 eq19_link_k2_i5 1
 x_k2_l0_i5_j4 cost 18.990000000000002
 x_k2_l0_i5_j4 eq05_flow_k2_i4 1
 x_k2_l0_i5_j4 eq05_flow_k2_i5 -1
 x_k2_l0_i5_j4 eq07_straight_k2_i5_j4 99.11111111111111
 x_k2_l0_i5_j4 eq19_link_k2_i5 1
 x_k2_l0_i5_j5 cost 15.192
 x_k2_l0_i5_j5 eq07_straight_k2_i5_j5 98.51111111111112
 x_k2_l0_i5_j5 eq19_link_k2_i5 1
 x_k2_l1_i0_j0 eq04_origin_k2_l1 1
 x_k2_l1_i0_j1 cost 21.522
 x_k2_l1_i0_j1 eq04_origin_k2_l1 1
 x_k2_l1_i0_j1 eq05_flow_k2_i1 1
 x_k2_l1_i0_j1 eq52_first_leg_k2_j1 3.4
 x_k2_l1_i0_j2 cost 18.990000000000002
 x_k2_l1_i0_j2 eq04_origin_k2_l1 1
 x_k2_l1_i0_j2 eq05_flow_k2_i2 1
 x_k2_l1_i0_j2 eq52_first_leg_k2_j2 3
 x_k2_l1_i0_j3 cost 20.256
 x_k2_l1_i0_j3 eq04_origin_k2_l1 1
 x_k2_l1_i0_j3 eq05_flow_k2_i3 1
 x_k2_l1_i0_j3 eq52_first_leg_k2_j3 3.2
 x_k2_l1_i0_j4 cost 18.990000000000002
 x_k2_l1_i0_j4 eq04_origin_k2_l1 1
 x_k2_l1_i0_j4 eq05_flow_k2_i4 1
 x_k2_l1_i0_j4 eq52_first_leg_k2_j4 3
 x_k2_l1_i0_j5 cost 15.192
 x_k2_l1_i0_j5 eq04_origin_k2_l1 1
 x_k2_l1_i0_j5 eq05_flow_k2_i5 1
 x_k2_l1_i0_j5 eq52_first_leg_k2_j5 2.4
 x_k2_l1_i1_j0 cost 21.522
 x_k2_l1_i1_j0 eq05_flow_k2_i1 -1
 x_k2_l1_i1_j0 eq19_link_k2_i1 1
 x_k2_l1_i1_j1 cost 43.044
 x_k2_l1_i1_j1 eq06_through_base_k2_l1_i1_j1 77.91111111111111
 x_k2_l1_i1_j1 eq19_link_k2_i1 1
 x_k2_l1_i1_j2 cost 40.512
 x_k2_l1_i1_j2 eq05_flow_k2_i1 -1
 x_k2_l1_i1_j2 eq06_through_base_k2_l1_i1_j2 77.51111111111112
 x_k2_l1_i1_j2 eq19_link_k2_i1 1
 x_k2_l1_i1_j2 eq05_flow_k2_i2 1
 x_k2_l1_i1_j3 cost 41.778
 x_k2_l1_i1_j3 eq05_flow_k2_i1 -1
 x_k2_l1_i1_j3 eq06_through_base_k2_l1_i1_j3 77.71111111111111
 x_k2_l1_i1_j3 eq19_link_k2_i1 1
 x_k2_l1_i1_j3 eq05_flow_k2_i3 1
 x_k2_l1_i1_j4 cost 40.512
 x_k2_l1_i1_j4 eq05_flow_k2_i1 -1
 x_k2_l1_i1_j4 eq06_through_base_k2_l1_i1_j4 77.51111111111112
 x_k2_l1_i1_j4 eq19_link_k2_i1 1
 x_k2_l1_i1_j4 eq05_flow_k2_i4 1
 x_k2_l1_i1_j5 cost 36.714
 x_k2_l1_i1_j5 eq05_flow_k2_i1 -1
 x_k2_l1_i1_j5 eq06_through_base_k2_l1_i1_j5 76.91111111111111
 x_k2_l1_i1_j5 eq19_link_k2_i1 1
 x_k2_l1_i1_j5 eq05_flow_k2_i5 1
 x_k2_l1_i2_j0 cost 18.990000000000002
 x_k2_l1_i2_j0 eq05_flow_k2_i2 -1
 x_k2_l1_i2_j0 eq19_link_k2_i2 1
 x_k2_l1_i2_j1 cost 40.512
 x_k2_l1_i2_j1 eq05_flow_k2_i1 1
 x_k2_l1_i2_j1 eq05_flow_k2_i2 -1
 x_k2_l1_i2_j1 eq06_through_base_k2_l1_i2_j1 58.51111111111111
 x_k2_l1_i2_j1 eq19_link_k2_i2 1
 x_k2_l1_i2_j2 cost 37.980000000000004
 x_k2_l1_i2_j2 eq06_through_base_k2_l1_i2_j2 58.111111111111114
 x_k2_l1_i2_j2 eq19_link_k2_i2 1
 x_k2_l1_i2_j3 cost 39.246
 x_k2_l1_i2_j3 eq05_flow_k2_i2 -1
 x_k2_l1_i2_j3 eq06_through_base_k2_l1_i2_j3 58.31111111111112
 x_k2_l1_i2_j3 eq19_link_k2_i2 1
 x_k2_l1_i2_j3 eq05_flow_k2_i3 1
 x_k2_l1_i2_j4 cost 37.980000000000004
 x_k2_l1_i2_j4 eq05_flow_k2_i2 -1
 x_k2_l1_i2_j4 eq06_through_base_k2_l1_i2_j4 58.111111111111114
 x_k2_l1_i2_j4 eq19_link_k2_i2 1
 x_k2_l1_i2_j4 eq05_flow_k2_i4 1
 x_k2_l1_i2_j5 cost 34.182
 x_k2_l1_i2_j5 eq05_flow_k2_i2 -1
 x_k2_l1_i2_j5 eq06_through_base_k2_l1_i2_j5 57.51111111111111
 x_k2_l1_i2_j5 eq19_link_k2_i2 1
 x_k2_l1_i2_j5 eq05_flow_k2_i5 1
 x_k2_l1_i3_j0 cost 20.256
 x_k2_l1_i3_j0 eq05_flow_k2_i3 -1
 x_k2_l1_i3_j0 eq19_link_k2_i3 1
 x_k2_l1_i3_j1 cost 41.778
 x_k2_l1_i3_j1 eq05_flow_k2_i1 1
 x_k2_l1_i3_j1 eq05_flow_k2_i3 -1
 x_k2_l1_i3_j1 eq06_through_base_k2_l1_i3_j1 87.71111111111111
 x_k2_l1_i3_j1 eq19_link_k2_i3 1
 x_k2_l1_i3_j2 cost 39.246
 x_k2_l1_i3_j2 eq05_flow_k2_i2 1
 x_k2_l1_i3_j2 eq05_flow_k2_i3 -1
 x_k2_l1_i3_j2 eq06_through_base_k2_l1_i3_j2 87.31111111111112
 x_k2_l1_i3_j2 eq19_link_k2_i3 1
 x_k2_l1_i3_j3 cost 40.512
 x_k2_l1_i3_j3 eq06_through_base_k2_l1_i3_j3 87.51111111111112
 x_k2_l1_i3_j3 eq19_link_k2_i3 1
 x_k2_l1_i3_j4 cost 39.246
 x_k2_l1_i3_j4 eq05_flow_k2_i3 -1
 x_k2_l1_i3_j4 eq06_through_base_k2_l1_i3_j4 87.31111111111112
 x_k2_l1_i3_j4 eq19_link_k2_i3 1
 x_k2_l1_i3_j4 eq05_flow_k2_i4 1
 x_k2_l1_i3_j5 cost 35.448
 x_k2_l1_i3_j5 eq05_flow_k2_i3 -1
 x_k2_l1_i3_j5 eq06_through_base_k2_l1_i3_j5 86.71111111111111
 x_k2_l1_i3_j5 eq19_link_k2_i3 1
 x_k2_l1_i3_j5 eq05_flow_k2_i5 1
 x_k2_l1_i4_j0 cost 18.990000000000002
 x_k2_l1_i4_j0 eq05_flow_k2_i4 -1
 x_k2_l1_i4_j0 eq19_link_k2_i4 1
 x_k2_l1_i4_j1 cost 40.512
 x_k2_l1_i4_j1 eq05_flow_k2_i1 1
 x_k2_l1_i4_j1 eq05_flow_k2_i4 -1
 x_k2_l1_i4_j1 eq06_through_base_k2_l1_i4_j1 97.51111111111112
 x_k2_l1_i4_j1 eq19_link_k2_i4 1
 x_k2_l1_i4_j2 cost 37.980000000000004
 x_k2_l1_i4_j2 eq05_flow_k2_i2 1
 x_k2_l1_i4_j2 eq05_flow_k2_i4 -1
 x_k2_l1_i4_j2 eq06_through_base_k2_l1_i4_j2 97.11111111111111
 x_k2_l1_i4_j2 eq19_link_k2_i4 1
 x_k2_l1_i4_j3 cost 39.246
 x_k2_l1_i4_j3 eq05_flow_k2_i3 1
 x_k2_l1_i4_j3 eq05_flow_k2_i4 -1
 x_k2_l1_i4_j3 eq06_through_base_k2_l1_i4_j3 97.31111111111112
 x_k2_l1_i4_j3 eq19_link_k2_i4 1
 x_k2_l1_i4_j4 cost 37.980000000000004
 x_k2_l1_i4_j4 eq06_through_base_k2_l1_i4_j4 97.11111111111111
 x_k2_l1_i4_j4 eq19_link_k2_i4 1
 x_k2_l1_i4_j5 cost 34.182
 x_k2_l1_i4_j5 eq05_flow_k2_i4 -1
 x_k2_l1_i4_j5 eq06_through_base_k2_l1_i4_j5 96.51111111111112
 x_k2_l1_i4_j5 eq19_link_k2_i4 1
 x_k2_l1_i4_j5 eq05_flow_k2_i5 1
 x_k2_l1_i5_j0 cost 15.192
 x_k2_l1_i5_j0 eq05_flow_k2_i5 -1
 x_k2_l1_i5_j0 eq19_link_k2_i5 1
 x_k2_l1_i5_j1 cost 36.714
 x_k2_l1_i5_j1 eq05_flow_k2_i1 1
 x_k2_l1_i5_j1 eq05_flow_k2_i5 -1
 x_k2_l1_i5_j1 eq06_through_base_k2_l1_i5_j1 101.91111111111111
 x_k2_l1_i5_j1 eq19_link_k2_i5 1
 x_k2_l1_i5_j2 cost 34.182
 x_k2_l1_i5_j2 eq05_flow_k2_i2 1
 x_k2_l1_i5_j2 eq05_flow_k2_i5 -1
 x_k2_l1_i5_j2 eq06_through_base_k2_l1_i5_j2 101.51111111111112
 x_k2_l1_i5_j2 eq19_link_k2_i5 1
 x_k2_l1_i5_j3 cost 35.448
 x_k2_l1_i5_j3 eq05_flow_k2_i3 1
 x_k2_l1_i5_j3 eq05_flow_k2_i5 -1
 x_k2_l1_i5_j3 eq06_through_base_k2_l1_i5_j3 101.71111111111111
 x_k2_l1_i5_j3 eq19_link_k2_i5 1
 x_k2_l1_i5_j4 cost 34.182
 x_k2_l1_i5_j4 eq05_flow_k2_i4 1
 x_k2_l1_i5_j4 eq05_flow_k2_i5 -1
 x_k2_l1_i5_j4 eq06_through_base_k2_l1_i5_j4 101.51111111111112
 x_k2_l1_i5_j4 eq19_link_k2_i5 1
 x_k2_l1_i5_j5 cost 30.384
 x_k2_l1_i5_j5 eq06_through_base_k2_l1_i5_j5 100.91111111111111
 x_k2_l1_i5_j5 eq19_link_k2_i5 1
 x_k2_l2_i0_j0 eq04_origin_k2_l2 1
 x_k2_l2_i0_j1 cost 18.990000000000002
 x_k2_l2_i0_j1 eq04_origin_k2_l2 1
 x_k2_l2_i0_j1 eq05_flow_k2_i1 1
 x_k2_l2_i0_j2 cost 15.192
 x_k2_l2_i0_j2 eq04_origin_k2_l2 1
 x_k2_l2_i0_j2 eq05_flow_k2_i2 1
 x_k2_l2_i0_j3 cost 21.522
 x_k2_l2_i0_j3 eq04_origin_k2_l2 1
 x_k2_l2_i0_j3 eq05_flow_k2_i3 1
 x_k2_l2_i0_j4 cost 18.990000000000002
 x_k2_l2_i0_j4 eq04_origin_k2_l2 1
 x_k2_l2_i0_j4 eq05_flow_k2_i4 1
 x_k2_l2_i0_j5 cost 16.458000000000002
 x_k2_l2_i0_j5 eq04_origin_k2_l2 1
 x_k2_l2_i0_j5 eq05_flow_k2_i5 1
 x_k2_l2_i1_j0 cost 18.990000000000002
 x_k2_l2_i1_j0 eq05_flow_k2_i1 -1
 x_k2_l2_i1_j0 eq19_link_k2_i1 1
 x_k2_l2_i1_j1 cost 37.980000000000004
 x_k2_l2_i1_j1 eq06_through_base_k2_l2_i1_j1 77.11111111111111
 x_k2_l2_i1_j1 eq19_link_k2_i1 1
 x_k2_l2_i1_j2 cost 34.182
 x_k2_l2_i1_j2 eq05_flow_k2_i1 -1
 x_k2_l2_i1_j2 eq06_through_base_k2_l2_i1_j2 76.51111111111112
 x_k2_l2_i1_j2 eq19_link_k2_i1 1
 x_k2_l2_i1_j2 eq05_flow_k2_i2 1
 x_k2_l2_i1_j3 cost 40.512
 x_k2_l2_i1_j3 eq05_flow_k2_i1 -1
 x_k2_l2_i1_j3 eq06_through_base_k2_l2_i1_j3 77.51111111111112
 x_k2_l2_i1_j3 eq19_link_k2_i1 1
 x_k2_l2_i1_j3 eq05_flow_k2_i3 1
 x_k2_l2_i1_j4 cost 37.980000000000004
 x_k2_l2_i1_j4 eq05_flow_k2_i1 -1
 x_k2_l2_i1_j4 eq06_through_base_k2_l2_i1_j4 77.11111111111111
 x_k2_l2_i1_j4 eq19_link_k2_i1 1
 x_k2_l2_i1_j4 eq05_flow_k2_i4 1
 x_k2_l2_i1_j5 cost 35.448
 x_k2_l2_i1_j5 eq05_flow_k2_i1 -1
 x_k2_l2_i1_j5 eq06_through_base_k2_l2_i1_j5 76.71111111111111
 x_k2_l2_i1_j5 eq19_link_k2_i1 1
 x_k2_l2_i1_j5 eq05_flow_k2_i5 1
 x_k2_l2_i2_j0 cost 15.192
 x_k2_l2_i2_j0 eq05_flow_k2_i2 -1
 x_k2_l2_i2_j0 eq19_link_k2_i2 1
 x_k2_l2_i2_j1 cost 34.182
 x_k2_l2_i2_j1 eq05_flow_k2_i1 1
 x_k2_l2_i2_j1 eq05_flow_k2_i2 -1
 x_k2_l2_i2_j1 eq06_through_base_k2_l2_i2_j1 57.51111111111111
 x_k2_l2_i2_j1 eq19_link_k2_i2 1
 x_k2_l2_i2_j2 cost 30.384
 x_k2_l2_i2_j2 eq06_through_base_k2_l2_i2_j2 56.91111111111111
 x_k2_l2_i2_j2 eq19_link_k2_i2 1
 x_k2_l2_i2_j3 cost 36.714
 x_k2_l2_i2_j3 eq05_flow_k2_i2 -1
 x_k2_l2_i2_j3 eq06_through_base_k2_l2_i2_j3 57.91111111111111
 x_k2_l2_i2_j3 eq19_link_k2_i2 1
 x_k2_l2_i2_j3 eq05_flow_k2_i3 1
 x_k2_l2_i2_j4 cost 34.182
 x_k2_l2_i2_j4 eq05_flow_k2_i2 -1
 x_k2_l2_i2_j4 eq06_through_base_k2_l2_i2_j4 57.51111111111111
 x_k2_l2_i2_j4 eq19_link_k2_i2 1
 x_k2_l2_i2_j4 eq05_flow_k2_i4 1
 x_k2_l2_i2_j5 cost 31.65
 x_k2_l2_i2_j5 eq05_flow_k2_i2 -1
 x_k2_l2_i2_j5 eq06_through_base_k2_l2_i2_j5 57.111111111111114
 x_k2_l2_i2_j5 eq19_link_k2_i2 1
 x_k2_l2_i2_j5 eq05_flow_k2_i5 1
 x_k2_l2_i3_j0 cost 21.522
 x_k2_l2_i3_j0 eq05_flow_k2_i3 -1
 x_k2_l2_i3_j0 eq19_link_k2_i3 1
 x_k2_l2_i3_j1 cost 40.512
 x_k2_l2_i3_j1 eq05_flow_k2_i1 1
 x_k2_l2_i3_j1 eq05_flow_k2_i3 -1
 x_k2_l2_i3_j1 eq06_through_base_k2_l2_i3_j1 87.51111111111112
 x_k2_l2_i3_j1 eq19_link_k2_i3 1
 x_k2_l2_i3_j2 cost 36.714
 x_k2_l2_i3_j2 eq05_flow_k2_i2 1
 x_k2_l2_i3_j2 eq05_flow_k2_i3 -1
 x_k2_l2_i3_j2 eq06_through_base_k2_l2_i3_j2 86.91111111111111
 x_k2_l2_i3_j2 eq19_link_k2_i3 1
 x_k2_l2_i3_j3 cost 43.044
 x_k2_l2_i3_j3 eq06_through_base_k2_l2_i3_j3 87.91111111111111
 x_k2_l2_i3_j3 eq19_link_k2_i3 1
 x_k2_l2_i3_j4 cost 40.512
 x_k2_l2_i3_j4 eq05_flow_k2_i3 -1
 x_k2_l2_i3_j4 eq06_through_base_k2_l2_i3_j4 87.51111111111112
 x_k2_l2_i3_j4 eq19_link_k2_i3 1
 x_k2_l2_i3_j4 eq05_flow_k2_i4 1
 x_k2_l2_i3_j5 cost 37.980000000000004
 x_k2_l2_i3_j5 eq05_flow_k2_i3 -1
 x_k2_l2_i3_j5 eq06_through_base_k2_l2_i3_j5 87.11111111111111
 x_k2_l2_i3_j5 eq19_link_k2_i3 1
 x_k2_l2_i3_j5 eq05_flow_k2_i5 1
 x_k2_l2_i4_j0 cost 18.990000000000002
 x_k2_l2_i4_j0 eq05_flow_k2_i4 -1
 x_k2_l2_i4_j0 eq19_link_k2_i4 1
 x_k2_l2_i4_j1 cost 37.980000000000004
 x_k2_l2_i4_j1 eq05_flow_k2_i1 1
 x_k2_l2_i4_j1 eq05_flow_k2_i4 -1
 x_k2_l2_i4_j1 eq06_through_base_k2_l2_i4_j1 97.11111111111111
 x_k2_l2_i4_j1 eq19_link_k2_i4 1
 x_k2_l2_i4_j2 cost 34.182
 x_k2_l2_i4_j2 eq05_flow_k2_i2 1
 x_k2_l2_i4_j2 eq05_flow_k2_i4 -1
 x_k2_l2_i4_j2 eq06_through_base_k2_l2_i4_j2 96.51111111111112
 x_k2_l2_i4_j2 eq19_link_k2_i4 1
 x_k2_l2_i4_j3 cost 40.512
 x_k2_l2_i4_j3 eq05_flow_k2_i3 1
 x_k2_l2_i4_j3 eq05_flow_k2_i4 -1
 x_k2_l2_i4_j3 eq06_through_base_k2_l2_i4_j3 97.51111111111112
 x_k2_l2_i4_j3 eq19_link_k2_i4 1
 x_k2_l2_i4_j4 cost 37.980000000000004
 x_k2_l2_i4_j4 eq06_through_base_k2_l2_i4_j4 97.11111111111111
 x_k2_l2_i4_j4 eq19_link_k2_i4 1
 x_k2_l2_i4_j5 cost 35.448
 x_k2_l2_i4_j5 eq05_flow_k2_i4 -1
 x_k2_l2_i4_j5 eq06_through_base_k2_l2_i4_j5 96.71111111111111
 x_k2_l2_i4_j5 eq19_link_k2_i4 1
 x_k2_l2_i4_j5 eq05_flow_k2_i5 1
 x_k2_l2_i5_j0 cost 16.458000000000002
 x_k2_l2_i5_j0 eq05_flow_k2_i5 -1
 x_k2_l2_i5_j0 eq19_link_k2_i5 1
 x_k2_l2_i5_j1 cost 35.448
 x_k2_l2_i5_j1 eq05_flow_k2_i1 1
 x_k2_l2_i5_j1 eq05_flow_k2_i5 -1
 x_k2_l2_i5_j1 eq06_through_base_k2_l2_i5_j1 101.71111111111111
 x_k2_l2_i5_j1 eq19_link_k2_i5 1
 x_k2_l2_i5_j2 cost 31.65
 x_k2_l2_i5_j2 eq05_flow_k2_i2 1
 x_k2_l2_i5_j2 eq05_flow_k2_i5 -1
 x_k2_l2_i5_j2 eq06_through_base_k2_l2_i5_j2 101.11111111111111
 x_k2_l2_i5_j2 eq19_link_k2_i5 1
 x_k2_l2_i5_j3 cost 37.980000000000004
 x_k2_l2_i5_j3 eq05_flow_k2_i3 1
 x_k2_l2_i5_j3 eq05_flow_k2_i5 -1
 x_k2_l2_i5_j3 eq06_through_base_k2_l2_i5_j3 102.11111111111111
 x_k2_l2_i5_j3 eq19_link_k2_i5 1
 x_k2_l2_i5_j4 cost 35.448
 x_k2_l2_i5_j4 eq05_flow_k2_i4 1
 x_k2_l2_i5_j4 eq05_flow_k2_i5 -1
 x_k2_l2_i5_j4 eq06_through_base_k2_l2_i5_j4 101.71111111111111
 x_k2_l2_i5_j4 eq19_link_k2_i5 1
 x_k2_l2_i5_j5 cost 32.916000000000004
 x_k2_l2_i5_j5 eq06_through_base_k2_l2_i5_j5 101.31111111111112
 x_k2_l2_i5_j5 eq19_link_k2_i5 1
 x_k3_l0_i0_j0 eq04_origin_k3_l0 1
 x_k3_l0_i0_j0 eq11_ends_at_base_k3_i0 1
 x_k3_l0_i0_j1 eq04_origin_k3_l0 1
 x_k3_l0_i0_j1 eq05_flow_k3_i1 1
 x_k3_l0_i0_j2 eq04_origin_k3_l0 1
 x_k3_l0_i0_j2 eq05_flow_k3_i2 1
 x_k3_l0_i0_j3 eq04_origin_k3_l0 1
 x_k3_l0_i0_j3 eq05_flow_k3_i3 1
 x_k3_l0_i0_j4 eq04_origin_k3_l0 1
 x_k3_l0_i0_j4 eq05_flow_k3_i4 1
 x_k3_l0_i0_j5 eq04_origin_k3_l0 1
 x_k3_l0_i0_j5 eq05_flow_k3_i5 1
 x_k3_l0_i1_j0 eq11_ends_at_base_k3_i1 1
 x_k3_l0_i1_j0 eq05_flow_k3_i1 -1
 x_k3_l0_i1_j0 eq19_link_k3_i1 1
 x_k3_l0_i1_j1 cost 21.522
 x_k3_l0_i1_j1 eq07_straight_k3_i1_j1 74.51111111111112
 x_k3_l0_i1_j1 eq19_link_k3_i1 1
 x_k3_l0_i1_j2 cost 16.458000000000002
 x_k3_l0_i1_j2 eq05_flow_k3_i1 -1
 x_k3_l0_i1_j2 eq07_straight_k3_i1_j2 73.71111111111111
 x_k3_l0_i1_j2 eq19_link_k3_i1 1
 x_k3_l0_i1_j2 eq05_flow_k3_i2 1
 x_k3_l0_i1_j3 cost 18.990000000000002
 x_k3_l0_i1_j3 eq05_flow_k3_i1 -1
 x_k3_l0_i1_j3 eq07_straight_k3_i1_j3 74.11111111111111
 x_k3_l0_i1_j3 eq19_link_k3_i1 1
 x_k3_l0_i1_j3 eq05_flow_k3_i3 1
 x_k3_l0_i1_j4 cost 18.990000000000002
 x_k3_l0_i1_j4 eq05_flow_k3_i1 -1
 x_k3_l0_i1_j4 eq07_straight_k3_i1_j4 74.11111111111111
 x_k3_l0_i1_j4 eq19_link_k3_i1 1
 x_k3_l0_i1_j4 eq05_flow_k3_i4 1
 x_k3_l0_i1_j5 cost 15.192
 x_k3_l0_i1_j5 eq05_flow_k3_i1 -1
 x_k3_l0_i1_j5 eq07_straight_k3_i1_j5 73.51111111111112
 x_k3_l0_i1_j5 eq19_link_k3_i1 1
 x_k3_l0_i1_j5 eq05_flow_k3_i5 1
 x_k3_l0_i2_j0 eq11_ends_at_base_k3_i2 1
 x_k3_l0_i2_j0 eq05_flow_k3_i2 -1
 x_k3_l0_i2_j0 eq19_link_k3_i2 1
 x_k3_l0_i2_j1 cost 18.990000000000002
 x_k3_l0_i2_j1 eq05_flow_k3_i1 1
 x_k3_l0_i2_j1 eq05_flow_k3_i2 -1
 x_k3_l0_i2_j1 eq07_straight_k3_i2_j1 55.111111111111114
 x_k3_l0_i2_j1 eq19_link_k3_i2 1
 x_k3_l0_i2_j2 cost 15.192
 x_k3_l0_i2_j2 eq07_straight_k3_i2_j2 54.51111111111111
 x_k3_l0_i2_j2 eq19_link_k3_i2 1
 x_k3_l0_i2_j3 cost 21.522
 x_k3_l0_i2_j3 eq05_flow_k3_i2 -1
 x_k3_l0_i2_j3 eq07_straight_k3_i2_j3 55.51111111111111
 x_k3_l0_i2_j3 eq19_link_k3_i2 1
 x_k3_l0_i2_j3 eq05_flow_k3_i3 1
 x_k3_l0_i2_j4 cost 18.990000000000002
 x_k3_l0_i2_j4 eq05_flow_k3_i2 -1
 x_k3_l0_i2_j4 eq07_straight_k3_i2_j4 55.111111111111114
 x_k3_l0_i2_j4 eq19_link_k3_i2 1
 x_k3_l0_i2_j4 eq05_flow_k3_i4 1
 x_k3_l0_i2_j5 cost 16.458000000000002
 x_k3_l0_i2_j5 eq05_flow_k3_i2 -1
 x_k3_l0_i2_j5 eq07_straight_k3_i2_j5 54.711111111111116
 x_k3_l0_i2_j5 eq19_link_k3_i2 1
 x_k3_l0_i2_j5 eq05_flow_k3_i5 1
 x_k3_l0_i3_j0 eq11_ends_at_base_k3_i3 1
 x_k3_l0_i3_j0 eq05_flow_k3_i3 -1
 x_k3_l0_i3_j0 eq19_link_k3_i3 1
 x_k3_l0_i3_j1 cost 16.458000000000002
 x_k3_l0_i3_j1 eq05_flow_k3_i1 1
 x_k3_l0_i3_j1 eq05_flow_k3_i3 -1
 x_k3_l0_i3_j1 eq07_straight_k3_i3_j1 83.71111111111111
 x_k3_l0_i3_j1 eq19_link_k3_i3 1
 x_k3_l0_i3_j2 cost 18.990000000000002
 x_k3_l0_i3_j2 eq05_flow_k3_i2 1
 x_k3_l0_i3_j2 eq05_flow_k3_i3 -1
 x_k3_l0_i3_j2 eq07_straight_k3_i3_j2 84.11111111111111
 x_k3_l0_i3_j2 eq19_link_k3_i3 1
 x_k3_l0_i3_j3 cost 21.522
 x_k3_l0_i3_j3 eq07_straight_k3_i3_j3 84.51111111111112
 x_k3_l0_i3_j3 eq19_link_k3_i3 1
 x_k3_l0_i3_j4 cost 18.990000000000002
 x_k3_l0_i3_j4 eq05_flow_k3_i3 -1
 x_k3_l0_i3_j4 eq07_straight_k3_i3_j4 84.11111111111111
 x_k3_l0_i3_j4 eq19_link_k3_i3 1
 x_k3_l0_i3_j4 eq05_flow_k3_i4 1
 x_k3_l0_i3_j5 cost 15.192
 x_k3_l0_i3_j5 eq05_flow_k3_i3 -1
 x_k3_l0_i3_j5 eq07_straight_k3_i3_j5 83.51111111111112
 x_k3_l0_i3_j5 eq19_link_k3_i3 1
 x_k3_l0_i3_j5 eq05_flow_k3_i5 1
 x_k3_l0_i4_j0 eq11_ends_at_base_k3_i4 1
 x_k3_l0_i4_j0 eq05_flow_k3_i4 -1
 x_k3_l0_i4_j0 eq19_link_k3_i4 1
 x_k3_l0_i4_j1 cost 15.192
 x_k3_l0_i4_j1 eq05_flow_k3_i1 1
 x_k3_l0_i4_j1 eq05_flow_k3_i4 -1
 x_k3_l0_i4_j1 eq07_straight_k3_i4_j1 93.51111111111112
 x_k3_l0_i4_j1 eq19_link_k3_i4 1
 x_k3_l0_i4_j2 cost 21.522
 x_k3_l0_i4_j2 eq05_flow_k3_i2 1
 x_k3_l0_i4_j2 eq05_flow_k3_i4 -1
 x_k3_l0_i4_j2 eq07_straight_k3_i4_j2 94.51111111111112
 x_k3_l0_i4_j2 eq19_link_k3_i4 1
 x_k3_l0_i4_j3 cost 18.990000000000002
 x_k3_l0_i4_j3 eq05_flow_k3_i3 1
 x_k3_l0_i4_j3 eq05_flow_k3_i4 -1
 x_k3_l0_i4_j3 eq07_straight_k3_i4_j3 94.11111111111111
 x_k3_l0_i4_j3 eq19_link_k3_i4 1
 x_k3_l0_i4_j4 cost 18.990000000000002
 x_k3_l0_i4_j4 eq07_straight_k3_i4_j4 94.11111111111111
 x_k3_l0_i4_j4 eq19_link_k3_i4 1
 x_k3_l0_i4_j5 cost 16.458000000000002
 x_k3_l0_i4_j5 eq05_flow_k3_i4 -1
 x_k3_l0_i4_j5 eq07_straight_k3_i4_j5 93.71111111111111
 x_k3_l0_i4_j5 eq19_link_k3_i4 1
 x_k3_l0_i4_j5 eq05_flow_k3_i5 1
 x_k3_l0_i5_j0 eq11_ends_at_base_k3_i5 1
 x_k3_l0_i5_j0 eq05_flow_k3_i5 -1
 x_k3_l0_i5_j0 eq19_link_k3_i5 1
 x_k3_l0_i5_j1 cost 21.522
 x_k3_l0_i5_j1 eq05_flow_k3_i1 1
 x_k3_l0_i5_j1 eq05_flow_k3_i5 -1
 x_k3_l0_i5_j1 eq07_straight_k3_i5_j1 99.51111111111112
 x_k3_l0_i5_j1 eq19_link_k3_i5 1
 x_k3_l0_i5_j2 cost 18.990000000000002
 x_k3_l0_i5_j2 eq05_flow_k3_i2 1
 x_k3_l0_i5_j2 eq05_flow_k3_i5 -1
 x_k3_l0_i5_j2 eq07_straight_k3_i5_j2 99.11111111111111
 x_k3_l0_i5_j2 eq19_link_k3_i5 1
 x_k3_l0_i5_j3 cost 16.458000000000002
 x_k3_l0_i5_j3 eq05_flow_k3_i3 1
 x_k3_l0_i5_j3 eq05_flow_k3_i5 -1
 x_k3_l0_i5_j3 eq07_straight_k3_i5_j3 98.71111111111111
 x_k3_l0_i5_j3 eq19_link_k3_i5 1
 x_k3_l0_i5_j4 cost 18.990000000000002
 x_k3_l0_i5_j4 eq05_flow_k3_i4 1
 x_k3_l0_i5_j4 eq05_flow_k3_i5 -1
 x_k3_l0_i5_j4 eq07_straight_k3_i5_j4 99.11111111111111
 x_k3_l0_i5_j4 eq19_link_k3_i5 1
 x_k3_l0_i5_j5 cost 15.192
 x_k3_l0_i5_j5 eq07_straight_k3_i5_j5 98.51111111111112
 x_k3_l0_i5_j5 eq19_link_k3_i5 1
 x_k3_l1_i0_j0 eq04_origin_k3_l1 1
 x_k3_l1_i0_j1 cost 21.522
 x_k3_l1_i0_j1 eq04_origin_k3_l1 1
 x_k3_l1_i0_j1 eq05_flow_k3_i1 1
 x_k3_l1_i0_j2 cost 18.990000000000002
 x_k3_l1_i0_j2 eq04_origin_k3_l1 1
 x_k3_l1_i0_j2 eq05_flow_k3_i2 1
 x_k3_l1_i0_j3 cost 20.256
 x_k3_l1_i0_j3 eq04_origin_k3_l1 1
 x_k3_l1_i0_j3 eq05_flow_k3_i3 1
 x_k3_l1_i0_j4 cost 18.990000000000002
 x_k3_l1_i0_j4 eq04_origin_k3_l1 1
 x_k3_l1_i0_j4 eq05_flow_k3_i4 1
 x_k3_l1_i0_j5 cost 15.192
 x_k3_l1_i0_j5 eq04_origin_k3_l1 1
 x_k3_l1_i0_j5 eq05_flow_k3_i5 1
 x_k3_l1_i1_j0 cost 21.522
 x_k3_l1_i1_j0 eq05_flow_k3_i1 -1
 x_k3_l1_i1_j0 eq19_link_k3_i1 1
 x_k3_l1_i1_j1 cost 43.044
 x_k3_l1_i1_j1 eq06_through_base_k3_l1_i1_j1 77.91111111111111
 x_k3_l1_i1_j1 eq19_link_k3_i1 1
 x_k3_l1_i1_j2 cost 40.512
 x_k3_l1_i1_j2 eq05_flow_k3_i1 -1
 x_k3_l1_i1_j2 eq06_through_base_k3_l1_i1_j2 77.51111111111112
 x_k3_l1_i1_j2 eq19_link_k3_i1 1
 x_k3_l1_i1_j2 eq05_flow_k3_i2 1
 x_k3_l1_i1_j3 cost 41.778
 x_k3_l1_i1_j3 eq05_flow_k3_i1 -1
 x_k3_l1_i1_j3 eq06_through_base_k3_l1_i1_j3 77.71111111111111
 x_k3_l1_i1_j3 eq19_link_k3_i1 1
 x_k3_l1_i1_j3 eq05_flow_k3_i3 1
 x_k3_l1_i1_j4 cost 40.512
 x_k3_l1_i1_j4 eq05_flow_k3_i1 -1
 x_k3_l1_i1_j4 eq06_through_base_k3_l1_i1_j4 77.51111111111112
 x_k3_l1_i1_j4 eq19_link_k3_i1 1
 x_k3_l1_i1_j4 eq05_flow_k3_i4 1
 x_k3_l1_i1_j5 cost 36.714
 x_k3_l1_i1_j5 eq05_flow_k3_i1 -1
 x_k3_l1_i1_j5 eq06_through_base_k3_l1_i1_j5 76.91111111111111
 x_k3_l1_i1_j5 eq19_link_k3_i1 1
 x_k3_l1_i1_j5 eq05_flow_k3_i5 1
 x_k3_l1_i2_j0 cost 18.990000000000002
 x_k3_l1_i2_j0 eq05_flow_k3_i2 -1
 x_k3_l1_i2_j0 eq19_link_k3_i2 1
 x_k3_l1_i2_j1 cost 40.512
 x_k3_l1_i2_j1 eq05_flow_k3_i1 1
 x_k3_l1_i2_j1 eq05_flow_k3_i2 -1
 x_k3_l1_i2_j1 eq06_through_base_k3_l1_i2_j1 58.51111111111111
 x_k3_l1_i2_j1 eq19_link_k3_i2 1
 x_k3_l1_i2_j2 cost 37.980000000000004
 x_k3_l1_i2_j2 eq06_through_base_k3_l1_i2_j2 58.111111111111114
 x_k3_l1_i2_j2 eq19_link_k3_i2 1
 x_k3_l1_i2_j3 cost 39.246
 x_k3_l1_i2_j3 eq05_flow_k3_i2 -1
 x_k3_l1_i2_j3 eq06_through_base_k3_l1_i2_j3 58.31111111111112
 x_k3_l1_i2_j3 eq19_link_k3_i2 1
 x_k3_l1_i2_j3 eq05_flow_k3_i3 1
 x_k3_l1_i2_j4 cost 37.980000000000004
 x_k3_l1_i2_j4 eq05_flow_k3_i2 -1
 x_k3_l1_i2_j4 eq06_through_base_k3_l1_i2_j4 58.111111111111114
 x_k3_l1_i2_j4 eq19_link_k3_i2 1
 x_k3_l1_i2_j4 eq05_flow_k3_i4 1
 x_k3_l1_i2_j5 cost 34.182
 x_k3_l1_i2_j5 eq05_flow_k3_i2 -1
 x_k3_l1_i2_j5 eq06_through_base_k3_l1_i2_j5 57.51111111111111
 x_k3_l1_i2_j5 eq19_link_k3_i2 1
 x_k3_l1_i2_j5 eq05_flow_k3_i5 1
 x_k3_l1_i3_j0 cost 20.256
 x_k3_l1_i3_j0 eq05_flow_k3_i3 -1
 x_k3_l1_i3_j0 eq19_link_k3_i3 1
 x_k3_l1_i3_j1 cost 41.778
 x_k3_l1_i3_j1 eq05_flow_k3_i1 1
 x_k3_l1_i3_j1 eq05_flow_k3_i3 -1
 x_k3_l1_i3_j1 eq06_through_base_k3_l1_i3_j1 87.71111111111111
 x_k3_l1_i3_j1 eq19_link_k3_i3 1
 x_k3_l1_i3_j2 cost 39.246
 x_k3_l1_i3_j2 eq05_flow_k3_i2 1
 x_k3_l1_i3_j2 eq05_flow_k3_i3 -1
 x_k3_l1_i3_j2 eq06_through_base_k3_l1_i3_j2 87.31111111111112
 x_k3_l1_i3_j2 eq19_link_k3_i3 1
 x_k3_l1_i3_j3 cost 40.512
 x_k3_l1_i3_j3 eq06_through_base_k3_l1_i3_j3 87.51111111111112
 x_k3_l1_i3_j3 eq19_link_k3_i3 1
 x_k3_l1_i3_j4 cost 39.246
 x_k3_l1_i3_j4 eq05_flow_k3_i3 -1
 x_k3_l1_i3_j4 eq06_through_base_k3_l1_i3_j4 87.31111111111112
 x_k3_l1_i3_j4 eq19_link_k3_i3 1
 x_k3_l1_i3_j4 eq05_flow_k3_i4 1
 x_k3_l1_i3_j5 cost 35.448
 x_k3_l1_i3_j5 eq05_flow_k3_i3 -1
 x_k3_l1_i3_j5 eq06_through_base_k3_l1_i3_j5 86.71111111111111
 x_k3_l1_i3_j5 eq19_link_k3_i3 1
 x_k3_l1_i3_j5 eq05_flow_k3_i5 1
 x_k3_l1_i4_j0 cost 18.990000000000002
 x_k3_l1_i4_j0 eq05_flow_k3_i4 -1
 x_k3_l1_i4_j0 eq19_link_k3_i4 1
 x_k3_l1_i4_j1 cost 40.512
 x_k3_l1_i4_j1 eq05_flow_k3_i1 1
 x_k3_l1_i4_j1 eq05_flow_k3_i4 -1
 x_k3_l1_i4_j1 eq06_through_base_k3_l1_i4_j1 97.51111111111112
 x_k3_l1_i4_j1 eq19_link_k3_i4 1
 x_k3_l1_i4_j2 cost 37.980000000000004
 x_k3_l1_i4_j2 eq05_flow_k3_i2 1
 x_k3_l1_i4_j2 eq05_flow_k3_i4 -1
 x_k3_l1_i4_j2 eq06_through_base_k3_l1_i4_j2 97.11111111111111
 x_k3_l1_i4_j2 eq19_link_k3_i4 1
 x_k3_l1_i4_j3 cost 39.246
 x_k3_l1_i4_j3 eq05_flow_k3_i3 1
 x_k3_l1_i4_j3 eq05_flow_k3_i4 -1
 x_k3_l1_i4_j3 eq06_through_base_k3_l1_i4_j3 97.31111111111112
 x_k3_l1_i4_j3 eq19_link_k3_i4 1
 x_k3_l1_i4_j4 cost 37.980000000000004
 x_k3_l1_i4_j4 eq06_through_base_k3_l1_i4_j4 97.11111111111111
 x_k3_l1_i4_j4 eq19_link_k3_i4 1
 x_k3_l1_i4_j5 cost 34.182
 x_k3_l1_i4_j5 eq05_flow_k3_i4 -1
 x_k3_l1_i4_j5 eq06_through_base_k3_l1_i4_j5 96.51111111111112
 x_k3_l1_i4_j5 eq19_link_k3_i4 1
 x_k3_l1_i4_j5 eq05_flow_k3_i5 1
 x_k3_l1_i5_j0 cost 15.192
 x_k3_l1_i5_j0 eq05_flow_k3_i5 -1
 x_k3_l1_i5_j0 eq19_link_k3_i5 1
 x_k3_l1_i5_j1 cost 36.714
 x_k3_l1_i5_j1 eq05_flow_k3_i1 1
 x_k3_l1_i5_j1 eq05_flow_k3_i5 -1
 x_k3_l1_i5_j1 eq06_through_base_k3_l1_i5_j1 101.91111111111111
 x_k3_l1_i5_j1 eq19_link_k3_i5 1
 x_k3_l1_i5_j2 cost 34.182
 x_k3_l1_i5_j2 eq05_flow_k3_i2 1
 x_k3_l1_i5_j2 eq05_flow_k3_i5 -1
 x_k3_l1_i5_j2 eq06_through_base_k3_l1_i5_j2 101.51111111111112
 x_k3_l1_i5_j2 eq19_link_k3_i5 1
 x_k3_l1_i5_j3 cost 35.448
 x_k3_l1_i5_j3 eq05_flow_k3_i3 1
 x_k3_l1_i5_j3 eq05_flow_k3_i5 -1
 x_k3_l1_i5_j3 eq06_through_base_k3_l1_i5_j3 101.71111111111111
 x_k3_l1_i5_j3 eq19_link_k3_i5 1
 x_k3_l1_i5_j4 cost 34.182
 x_k3_l1_i5_j4 eq05_flow_k3_i4 1
 x_k3_l1_i5_j4 eq05_flow_k3_i5 -1
 x_k3_l1_i5_j4 eq06_through_base_k3_l1_i5_j4 101.51111111111112
 x_k3_l1_i5_j4 eq19_link_k3_i5 1
 x_k3_l1_i5_j5 cost 30.384
 x_k3_l1_i5_j5 eq06_through_base_k3_l1_i5_j5 100.91111111111111
 x_k3_l1_i5_j5 eq19_link_k3_i5 1
 x_k3_l2_i0_j0 eq04_origin_k3_l2 1
 x_k3_l2_i0_j1 cost 18.990000000000002
 x_k3_l2_i0_j1 eq04_origin_k3_l2 1
 x_k3_l2_i0_j1 eq05_flow_k3_i1 1
 x_k3_l2_i0_j1 eq52_first_leg_k3_j1 3
 x_k3_l2_i0_j2 cost 15.192
 x_k3_l2_i0_j2 eq04_origin_k3_l2 1
 x_k3_l2_i0_j2 eq05_flow_k3_i2 1
 x_k3_l2_i0_j2 eq52_first_leg_k3_j2 2.4
 x_k3_l2_i0_j3 cost 21.522
 x_k3_l2_i0_j3 eq04_origin_k3_l2 1
 x_k3_l2_i0_j3 eq05_flow_k3_i3 1
 x_k3_l2_i0_j3 eq52_first_leg_k3_j3 3.4
 x_k3_l2_i0_j4 cost 18.990000000000002
 x_k3_l2_i0_j4 eq04_origin_k3_l2 1
 x_k3_l2_i0_j4 eq05_flow_k3_i4 1
 x_k3_l2_i0_j4 eq52_first_leg_k3_j4 3
 x_k3_l2_i0_j5 cost 16.458000000000002
 x_k3_l2_i0_j5 eq04_origin_k3_l2 1
 x_k3_l2_i0_j5 eq05_flow_k3_i5 1
 x_k3_l2_i0_j5 eq52_first_leg_k3_j5 2.6
 x_k3_l2_i1_j0 cost 18.990000000000002
 x_k3_l2_i1_j0 eq05_flow_k3_i1 -1
 x_k3_l2_i1_j0 eq19_link_k3_i1 1
 x_k3_l2_i1_j1 cost 37.980000000000004
 x_k3_l2_i1_j1 eq06_through_base_k3_l2_i1_j1 77.11111111111111
 x_k3_l2_i1_j1 eq19_link_k3_i1 1
 x_k3_l2_i1_j2 cost 34.182
 x_k3_l2_i1_j2 eq05_flow_k3_i1 -1
 x_k3_l2_i1_j2 eq06_through_base_k3_l2_i1_j2 76.51111111111112
 x_k3_l2_i1_j2 eq19_link_k3_i1 1
 x_k3_l2_i1_j2 eq05_flow_k3_i2 1
 x_k3_l2_i1_j3 cost 40.512
 x_k3_l2_i1_j3 eq05_flow_k3_i1 -1
 x_k3_l2_i1_j3 eq06_through_base_k3_l2_i1_j3 77.51111111111112
 x_k3_l2_i1_j3 eq19_link_k3_i1 1
 x_k3_l2_i1_j3 eq05_flow_k3_i3 1
 x_k3_l2_i1_j4 cost 37.980000000000004
 x_k3_l2_i1_j4 eq05_flow_k3_i1 -1
 x_k3_l2_i1_j4 eq06_through_base_k3_l2_i1_j4 77.11111111111111
 x_k3_l2_i1_j4 eq19_link_k3_i1 1
 x_k3_l2_i1_j4 eq05_flow_k3_i4 1
 x_k3_l2_i1_j5 cost 35.448
 x_k3_l2_i1_j5 eq05_flow_k3_i1 -1
 x_k3_l2_i1_j5 eq06_through_base_k3_l2_i1_j5 76.71111111111111
 x_k3_l2_i1_j5 eq19_link_k3_i1 1
 x_k3_l2_i1_j5 eq05_flow_k3_i5 1
 x_k3_l2_i2_j0 cost 15.192
 x_k3_l2_i2_j0 eq05_flow_k3_i2 -1
 x_k3_l2_i2_j0 eq19_link_k3_i2 1
 x_k3_l2_i2_j1 cost 34.182
 x_k3_l2_i2_j1 eq05_flow_k3_i1 1
 x_k3_l2_i2_j1 eq05_flow_k3_i2 -1
 x_k3_l2_i2_j1 eq06_through_base_k3_l2_i2_j1 57.51111111111111
 x_k3_l2_i2_j1 eq19_link_k3_i2 1
 x_k3_l2_i2_j2 cost 30.384
 x_k3_l2_i2_j2 eq06_through_base_k3_l2_i2_j2 56.91111111111111
 x_k3_l2_i2_j2 eq19_link_k3_i2 1
 x_k3_l2_i2_j3 cost 36.714
 x_k3_l2_i2_j3 eq05_flow_k3_i2 -1
 x_k3_l2_i2_j3 eq06_through_base_k3_l2_i2_j3 57.91111111111111
 x_k3_l2_i2_j3 eq19_link_k3_i2 1
 x_k3_l2_i2_j3 eq05_flow_k3_i3 1
 x_k3_l2_i2_j4 cost 34.182
 x_k3_l2_i2_j4 eq05_flow_k3_i2 -1
 x_k3_l2_i2_j4 eq06_through_base_k3_l2_i2_j4 57.51111111111111
 x_k3_l2_i2_j4 eq19_link_k3_i2 1
 x_k3_l2_i2_j4 eq05_flow_k3_i4 1
 x_k3_l2_i2_j5 cost 31.65
 x_k3_l2_i2_j5 eq05_flow_k3_i2 -1
 x_k3_l2_i2_j5 eq06_through_base_k3_l2_i2_j5 57.111111111111114
 x_k3_l2_i2_j5 eq19_link_k3_i2 1
 x_k3_l2_i2_j5 eq05_flow_k3_i5 1
 x_k3_l2_i3_j0 cost 21.522
 x_k3_l2_i3_j0 eq05_flow_k3_i3 -1
 x_k3_l2_i3_j0 eq19_link_k3_i3 1
 x_k3_l2_i3_j1 cost 40.512
 x_k3_l2_i3_j1 eq05_flow_k3_i1 1
 x_k3_l2_i3_j1 eq05_flow_k3_i3 -1
 x_k3_l2_i3_j1 eq06_through_base_k3_l2_i3_j1 87.51111111111112
 x_k3_l2_i3_j1 eq19_link_k3_i3 1
 x_k3_l2_i3_j2 cost 36.714
 x_k3_l2_i3_j2 eq05_flow_k3_i2 1
 x_k3_l2_i3_j2 eq05_flow_k3_i3 -1
 x_k3_l2_i3_j2 eq06_through_base_k3_l2_i3_j2 86.91111111111111
 x_k3_l2_i3_j2 eq19_link_k3_i3 1
 x_k3_l2_i3_j3 cost 43.044
 x_k3_l2_i3_j3 eq06_through_base_k3_l2_i3_j3 87.91111111111111
 x_k3_l2_i3_j3 eq19_link_k3_i3 1
 x_k3_l2_i3_j4 cost 40.512
 x_k3_l2_i3_j4 eq05_flow_k3_i3 -1
 x_k3_l2_i3_j4 eq06_through_base_k3_l2_i3_j4 87.51111111111112
 x_k3_l2_i3_j4 eq19_link_k3_i3 1
 x_k3_l2_i3_j4 eq05_flow_k3_i4 1
 x_k3_l2_i3_j5 cost 37.980000000000004
 x_k3_l2_i3_j5 eq05_flow_k3_i3 -1
 x_k3_l2_i3_j5 eq06_through_base_k3_l2_i3_j5 87.11111111111111
 x_k3_l2_i3_j5 eq19_link_k3_i3 1
 x_k3_l2_i3_j5 eq05_flow_k3_i5 1
 x_k3_l2_i4_j0 cost 18.990000000000002
 x_k3_l2_i4_j0 eq05_flow_k3_i4 -1
 x_k3_l2_i4_j0 eq19_link_k3_i4 1
 x_k3_l2_i4_j1 cost 37.980000000000004
 x_k3_l2_i4_j1 eq05_flow_k3_i1 1
 x_k3_l2_i4_j1 eq05_flow_k3_i4 -1
 x_k3_l2_i4_j1 eq06_through_base_k3_l2_i4_j1 97.11111111111111
 x_k3_l2_i4_j1 eq19_link_k3_i4 1
 x_k3_l2_i4_j2 cost 34.182
 x_k3_l2_i4_j2 eq05_flow_k3_i2 1
 x_k3_l2_i4_j2 eq05_flow_k3_i4 -1
 x_k3_l2_i4_j2 eq06_through_base_k3_l2_i4_j2 96.51111111111112
 x_k3_l2_i4_j2 eq19_link_k3_i4 1
 x_k3_l2_i4_j3 cost 40.512
 x_k3_l2_i4_j3 eq05_flow_k3_i3 1
 x_k3_l2_i4_j3 eq05_flow_k3_i4 -1
 x_k3_l2_i4_j3 eq06_through_base_k3_l2_i4_j3 97.51111111111112
 x_k3_l2_i4_j3 eq19_link_k3_i4 1
 x_k3_l2_i4_j4 cost 37.980000000000004
 x_k3_l2_i4_j4 eq06_through_base_k3_l2_i4_j4 97.11111111111111
 x_k3_l2_i4_j4 eq19_link_k3_i4 1
 x_k3_l2_i4_j5 cost 35.448
 x_k3_l2_i4_j5 eq05_flow_k3_i4 -1
 x_k3_l2_i4_j5 eq06_through_base_k3_l2_i4_j5 96.71111111111111
 x_k3_l2_i4_j5 eq19_link_k3_i4 1
 x_k3_l2_i4_j5 eq05_flow_k3_i5 1
 x_k3_l2_i5_j0 cost 16.458000000000002
 x_k3_l2_i5_j0 eq05_flow_k3_i5 -1
 x_k3_l2_i5_j0 eq19_link_k3_i5 1
 x_k3_l2_i5_j1 cost 35.448
 x_k3_l2_i5_j1 eq05_flow_k3_i1 1
 x_k3_l2_i5_j1 eq05_flow_k3_i5 -1
 x_k3_l2_i5_j1 eq06_through_base_k3_l2_i5_j1 101.71111111111111
 x_k3_l2_i5_j1 eq19_link_k3_i5 1
 x_k3_l2_i5_j2 cost 31.65
 x_k3_l2_i5_j2 eq05_flow_k3_i2 1
 x_k3_l2_i5_j2 eq05_flow_k3_i5 -1
 x_k3_l2_i5_j2 eq06_through_base_k3_l2_i5_j2 101.11111111111111
 x_k3_l2_i5_j2 eq19_link_k3_i5 1
 x_k3_l2_i5_j3 cost 37.980000000000004
 x_k3_l2_i5_j3 eq05_flow_k3_i3 1
 x_k3_l2_i5_j3 eq05_flow_k3_i5 -1
 x_k3_l2_i5_j3 eq06_through_base_k3_l2_i5_j3 102.11111111111111
 x_k3_l2_i5_j3 eq19_link_k3_i5 1
 x_k3_l2_i5_j4 cost 35.448
 x_k3_l2_i5_j4 eq05_flow_k3_i4 1
 x_k3_l2_i5_j4 eq05_flow_k3_i5 -1
 x_k3_l2_i5_j4 eq06_through_base_k3_l2_i5_j4 101.71111111111111
 x_k3_l2_i5_j4 eq19_link_k3_i5 1
 x_k3_l2_i5_j5 cost 32.916000000000004
 x_k3_l2_i5_j5 eq06_through_base_k3_l2_i5_j5 101.31111111111112
 x_k3_l2_i5_j5 eq19_link_k3_i5 1
 xp_k1_i1 eq12_at_most_k1 0.25
 xp_k1_i1 eq12_at_least_k1 -1.25
 xp_k1_i1 eq08_opens_k1_i1 20
 xp_k1_i1 eq08_closes_k1_i1 -50
 xp_k1_i1 eq19_link_k1_i1 -1
 xp_k1_i1 eq30_shortest_k1_i1 7.888888888888889
 xp_k1_i1 eq31_longest_k1_i1 -21.11111111111111
 xp_k1_i1 eq12_at_most_k2 -0.75
 xp_k1_i1 eq12_at_least_k2 -0.25
 xp_k1_i1 eq12_at_most_k3 -0.75
 xp_k1_i1 eq12_at_least_k3 -0.25
 xp_k1_i1 eq25_enough_tugs_i1 -1
 xp_k1_i1 eq25_complementary_i1 1
 xp_k1_i1 eq26_enough_strong_i1 -1
 xp_k1_i1 eq26_complementary_i1 1
 xp_k1_i1 eq27_enough_power_i1 -350
 xp_k1_i1 eq27_complementary_i1 350
 xp_k1_i1 sync_not_earlier_k1_i1 50
 xp_k1_i1 eq16_minimal_crew_i1 1
 xp_k1_i2 eq12_at_most_k1 0.25
 xp_k1_i2 eq12_at_least_k1 -1.25
 xp_k1_i2 eq08_opens_k1_i2 1
 xp_k1_i2 eq08_closes_k1_i2 -31
 xp_k1_i2 eq19_link_k1_i2 -1
 xp_k1_i2 eq30_shortest_k1_i2 7.888888888888889
 xp_k1_i2 eq31_longest_k1_i2 -21.11111111111111
 xp_k1_i2 eq12_at_most_k2 -0.75
 xp_k1_i2 eq12_at_least_k2 -0.25
 xp_k1_i2 eq12_at_most_k3 -0.75
 xp_k1_i2 eq12_at_least_k3 -0.25
 xp_k1_i2 eq25_enough_tugs_i2 -1
 xp_k1_i2 eq25_complementary_i2 1
 xp_k1_i2 eq27_enough_power_i2 -350
 xp_k1_i2 eq27_complementary_i2 350
 xp_k1_i2 sync_not_earlier_k1_i2 31
 xp_k1_i2 eq16_minimal_crew_i2 1
 xp_k1_i3 eq12_at_most_k1 0.25
 xp_k1_i3 eq12_at_least_k1 -1.25
 xp_k1_i3 eq08_opens_k1_i3 30
 xp_k1_i3 eq08_closes_k1_i3 -60
 xp_k1_i3 eq19_link_k1_i3 -1
 xp_k1_i3 eq30_shortest_k1_i3 7.888888888888889
 xp_k1_i3 eq31_longest_k1_i3 -21.11111111111111
 xp_k1_i3 eq12_at_most_k2 -0.75
 xp_k1_i3 eq12_at_least_k2 -0.25
 xp_k1_i3 eq12_at_most_k3 -0.75
 xp_k1_i3 eq12_at_least_k3 -0.25
 xp_k1_i3 eq25_enough_tugs_i3 -1
 xp_k1_i3 eq25_complementary_i3 1
 xp_k1_i3 eq27_enough_power_i3 -350
 xp_k1_i3 eq27_complementary_i3 350
 xp_k1_i3 sync_not_earlier_k1_i3 60
 xp_k1_i3 eq16_minimal_crew_i3 1
 xp_k1_i4 eq12_at_most_k1 0.25
 xp_k1_i4 eq12_at_least_k1 -1.25
 xp_k1_i4 eq08_opens_k1_i4 40
 xp_k1_i4 eq08_closes_k1_i4 -70
 xp_k1_i4 eq19_link_k1_i4 -1
 xp_k1_i4 eq30_shortest_k1_i4 7.888888888888889
 xp_k1_i4 eq31_longest_k1_i4 -21.11111111111111
 xp_k1_i4 eq12_at_most_k2 -0.75
 xp_k1_i4 eq12_at_least_k2 -0.25
 xp_k1_i4 eq12_at_most_k3 -0.75
 xp_k1_i4 eq12_at_least_k3 -0.25
 xp_k1_i4 eq25_enough_tugs_i4 -1
 xp_k1_i4 eq25_complementary_i4 1
 xp_k1_i4 eq26_enough_strong_i4 -1
 xp_k1_i4 eq26_complementary_i4 1
 xp_k1_i4 eq27_enough_power_i4 -350
 xp_k1_i4 eq27_complementary_i4 350
 xp_k1_i4 sync_not_earlier_k1_i4 70
 xp_k1_i4 eq16_minimal_crew_i4 1
 xp_k1_i5 eq12_at_most_k1 0.25
 xp_k1_i5 eq12_at_least_k1 -1.25
 xp_k1_i5 eq08_opens_k1_i5 45
 xp_k1_i5 eq08_closes_k1_i5 -75
 xp_k1_i5 eq19_link_k1_i5 -1
 xp_k1_i5 eq30_shortest_k1_i5 7.888888888888889
 xp_k1_i5 eq31_longest_k1_i5 -21.11111111111111
 xp_k1_i5 eq12_at_most_k2 -0.75
 xp_k1_i5 eq12_at_least_k2 -0.25
 xp_k1_i5 eq12_at_most_k3 -0.75
 xp_k1_i5 eq12_at_least_k3 -0.25
 xp_k1_i5 eq25_enough_tugs_i5 -1
 xp_k1_i5 eq25_complementary_i5 1
 xp_k1_i5 eq27_enough_power_i5 -350
 xp_k1_i5 eq27_complementary_i5 350
 xp_k1_i5 sync_not_earlier_k1_i5 75
 xp_k1_i5 eq16_minimal_crew_i5 1
 xp_k2_i1 eq12_at_most_k1 -0.75
 xp_k2_i1 eq12_at_least_k1 -0.25
 xp_k2_i1 eq12_at_most_k2 0.25
 xp_k2_i1 eq12_at_least_k2 -1.25
 xp_k2_i1 eq08_opens_k2_i1 20
 xp_k2_i1 eq08_closes_k2_i1 -50
 xp_k2_i1 eq19_link_k2_i1 -1
 xp_k2_i1 eq30_shortest_k2_i1 7.888888888888889
 xp_k2_i1 eq31_longest_k2_i1 -21.11111111111111
 xp_k2_i1 eq12_at_most_k3 -0.75
 xp_k2_i1 eq12_at_least_k3 -0.25
 xp_k2_i1 eq25_enough_tugs_i1 -1
 xp_k2_i1 eq25_complementary_i1 1
 xp_k2_i1 eq26_enough_strong_i1 -1
 xp_k2_i1 eq26_complementary_i1 1
 xp_k2_i1 eq27_enough_power_i1 -450
 xp_k2_i1 eq27_complementary_i1 450
 xp_k2_i1 sync_not_earlier_k2_i1 50
 xp_k2_i1 eq16_minimal_crew_i1 1
 xp_k2_i2 eq12_at_most_k1 -0.75
 xp_k2_i2 eq12_at_least_k1 -0.25
 xp_k2_i2 eq12_at_most_k2 0.25
 xp_k2_i2 eq12_at_least_k2 -1.25
 xp_k2_i2 eq08_opens_k2_i2 1
 xp_k2_i2 eq08_closes_k2_i2 -31
 xp_k2_i2 eq19_link_k2_i2 -1
 xp_k2_i2 eq30_shortest_k2_i2 7.888888888888889
 xp_k2_i2 eq31_longest_k2_i2 -21.11111111111111
 xp_k2_i2 eq12_at_most_k3 -0.75
 xp_k2_i2 eq12_at_least_k3 -0.25
 xp_k2_i2 eq25_enough_tugs_i2 -1
 xp_k2_i2 eq25_complementary_i2 1
 xp_k2_i2 eq26_enough_strong_i2 -1
 xp_k2_i2 eq26_complementary_i2 1
 xp_k2_i2 eq27_enough_power_i2 -450
 xp_k2_i2 eq27_complementary_i2 450
 xp_k2_i2 sync_not_earlier_k2_i2 31
 xp_k2_i2 eq16_minimal_crew_i2 1
 xp_k2_i3 eq12_at_most_k1 -0.75
 xp_k2_i3 eq12_at_least_k1 -0.25
 xp_k2_i3 eq12_at_most_k2 0.25
 xp_k2_i3 eq12_at_least_k2 -1.25
 xp_k2_i3 eq08_opens_k2_i3 30
 xp_k2_i3 eq08_closes_k2_i3 -60
 xp_k2_i3 eq19_link_k2_i3 -1
 xp_k2_i3 eq30_shortest_k2_i3 7.888888888888889
 xp_k2_i3 eq31_longest_k2_i3 -21.11111111111111
 xp_k2_i3 eq12_at_most_k3 -0.75
 xp_k2_i3 eq12_at_least_k3 -0.25
 xp_k2_i3 eq25_enough_tugs_i3 -1
 xp_k2_i3 eq25_complementary_i3 1
 xp_k2_i3 eq26_enough_strong_i3 -1
 xp_k2_i3 eq26_complementary_i3 1
 xp_k2_i3 eq27_enough_power_i3 -450
 xp_k2_i3 eq27_complementary_i3 450
 xp_k2_i3 sync_not_earlier_k2_i3 60
 xp_k2_i3 eq16_minimal_crew_i3 1
 xp_k2_i4 eq12_at_most_k1 -0.75
 xp_k2_i4 eq12_at_least_k1 -0.25
 xp_k2_i4 eq12_at_most_k2 0.25
 xp_k2_i4 eq12_at_least_k2 -1.25
 xp_k2_i4 eq08_opens_k2_i4 40
 xp_k2_i4 eq08_closes_k2_i4 -70
 xp_k2_i4 eq19_link_k2_i4 -1
 xp_k2_i4 eq30_shortest_k2_i4 7.888888888888889
 xp_k2_i4 eq31_longest_k2_i4 -21.11111111111111
 xp_k2_i4 eq12_at_most_k3 -0.75
 xp_k2_i4 eq12_at_least_k3 -0.25
 xp_k2_i4 eq25_enough_tugs_i4 -1
 xp_k2_i4 eq25_complementary_i4 1
 xp_k2_i4 eq26_enough_strong_i4 -1
 xp_k2_i4 eq26_complementary_i4 1
 xp_k2_i4 eq27_enough_power_i4 -450
 xp_k2_i4 eq27_complementary_i4 450
 xp_k2_i4 sync_not_earlier_k2_i4 70
 xp_k2_i4 eq16_minimal_crew_i4 1
 xp_k2_i5 eq12_at_most_k1 -0.75
 xp_k2_i5 eq12_at_least_k1 -0.25
 xp_k2_i5 eq12_at_most_k2 0.25
 xp_k2_i5 eq12_at_least_k2 -1.25
 xp_k2_i5 eq08_opens_k2_i5 45
 xp_k2_i5 eq08_closes_k2_i5 -75
 xp_k2_i5 eq19_link_k2_i5 -1
 xp_k2_i5 eq30_shortest_k2_i5 7.888888888888889
 xp_k2_i5 eq31_longest_k2_i5 -21.11111111111111
 xp_k2_i5 eq12_at_most_k3 -0.75
 xp_k2_i5 eq12_at_least_k3 -0.25
 xp_k2_i5 eq25_enough_tugs_i5 -1
 xp_k2_i5 eq25_complementary_i5 1
 xp_k2_i5 eq26_enough_strong_i5 -1
 xp_k2_i5 eq26_complementary_i5 1
 xp_k2_i5 eq27_enough_power_i5 -450
 xp_k2_i5 eq27_complementary_i5 450
 xp_k2_i5 sync_not_earlier_k2_i5 75
 xp_k2_i5 eq16_minimal_crew_i5 1
 xp_k3_i1 eq12_at_most_k1 -0.75
 xp_k3_i1 eq12_at_least_k1 -0.25
 xp_k3_i1 eq12_at_most_k2 -0.75
 xp_k3_i1 eq12_at_least_k2 -0.25
 xp_k3_i1 eq12_at_most_k3 0.25
 xp_k3_i1 eq12_at_least_k3 -1.25
 xp_k3_i1 eq08_opens_k3_i1 20
 xp_k3_i1 eq08_closes_k3_i1 -50
 xp_k3_i1 eq19_link_k3_i1 -1
 xp_k3_i1 eq30_shortest_k3_i1 7.888888888888889
 xp_k3_i1 eq31_longest_k3_i1 -21.11111111111111
 xp_k3_i1 eq25_enough_tugs_i1 -1
 xp_k3_i1 eq25_complementary_i1 1
 xp_k3_i1 eq26_enough_strong_i1 -1
 xp_k3_i1 eq26_complementary_i1 1
 xp_k3_i1 eq27_enough_power_i1 -450
 xp_k3_i1 eq27_complementary_i1 450
 xp_k3_i1 sync_not_earlier_k3_i1 50
 xp_k3_i1 eq16_minimal_crew_i1 1
 xp_k3_i2 eq12_at_most_k1 -0.75
 xp_k3_i2 eq12_at_least_k1 -0.25
 xp_k3_i2 eq12_at_most_k2 -0.75
 xp_k3_i2 eq12_at_least_k2 -0.25
 xp_k3_i2 eq12_at_most_k3 0.25
 xp_k3_i2 eq12_at_least_k3 -1.25
 xp_k3_i2 eq08_opens_k3_i2 1
 xp_k3_i2 eq08_closes_k3_i2 -31
 xp_k3_i2 eq19_link_k3_i2 -1
 xp_k3_i2 eq30_shortest_k3_i2 7.888888888888889
 xp_k3_i2 eq31_longest_k3_i2 -21.11111111111111
 xp_k3_i2 eq25_enough_tugs_i2 -1
 xp_k3_i2 eq25_complementary_i2 1
 xp_k3_i2 eq26_enough_strong_i2 -1
 xp_k3_i2 eq26_complementary_i2 1
 xp_k3_i2 eq27_enough_power_i2 -450
 xp_k3_i2 eq27_complementary_i2 450
 xp_k3_i2 sync_not_earlier_k3_i2 31
 xp_k3_i2 eq16_minimal_crew_i2 1
 xp_k3_i3 eq12_at_most_k1 -0.75
 xp_k3_i3 eq12_at_least_k1 -0.25
 xp_k3_i3 eq12_at_most_k2 -0.75
 xp_k3_i3 eq12_at_least_k2 -0.25
 xp_k3_i3 eq12_at_most_k3 0.25
 xp_k3_i3 eq12_at_least_k3 -1.25
 xp_k3_i3 eq08_opens_k3_i3 30
 xp_k3_i3 eq08_closes_k3_i3 -60
 xp_k3_i3 eq19_link_k3_i3 -1
 xp_k3_i3 eq30_shortest_k3_i3 7.888888888888889
 xp_k3_i3 eq31_longest_k3_i3 -21.11111111111111
 xp_k3_i3 eq25_enough_tugs_i3 -1
 xp_k3_i3 eq25_complementary_i3 1
 xp_k3_i3 eq26_enough_strong_i3 -1
 xp_k3_i3 eq26_complementary_i3 1
 xp_k3_i3 eq27_enough_power_i3 -450
 xp_k3_i3 eq27_complementary_i3 450
 xp_k3_i3 sync_not_earlier_k3_i3 60
 xp_k3_i3 eq16_minimal_crew_i3 1
 xp_k3_i4 eq12_at_most_k1 -0.75
 xp_k3_i4 eq12_at_least_k1 -0.25
 xp_k3_i4 eq12_at_most_k2 -0.75
 xp_k3_i4 eq12_at_least_k2 -0.25
 xp_k3_i4 eq12_at_most_k3 0.25
 xp_k3_i4 eq12_at_least_k3 -1.25
 xp_k3_i4 eq08_opens_k3_i4 40
 xp_k3_i4 eq08_closes_k3_i4 -70
 xp_k3_i4 eq19_link_k3_i4 -1
 xp_k3_i4 eq30_shortest_k3_i4 7.888888888888889
 xp_k3_i4 eq31_longest_k3_i4 -21.11111111111111
 xp_k3_i4 eq25_enough_tugs_i4 -1
 xp_k3_i4 eq25_complementary_i4 1
 xp_k3_i4 eq26_enough_strong_i4 -1
 xp_k3_i4 eq26_complementary_i4 1
 xp_k3_i4 eq27_enough_power_i4 -450
 xp_k3_i4 eq27_complementary_i4 450
 xp_k3_i4 sync_not_earlier_k3_i4 70
 xp_k3_i4 eq16_minimal_crew_i4 1
 xp_k3_i5 eq12_at_most_k1 -0.75
 xp_k3_i5 eq12_at_least_k1 -0.25
 xp_k3_i5 eq12_at_most_k2 -0.75
 xp_k3_i5 eq12_at_least_k2 -0.25
 xp_k3_i5 eq12_at_most_k3 0.25
 xp_k3_i5 eq12_at_least_k3 -1.25
 xp_k3_i5 eq08_opens_k3_i5 45
 xp_k3_i5 eq08_closes_k3_i5 -75
 xp_k3_i5 eq19_link_k3_i5 -1
 xp_k3_i5 eq30_shortest_k3_i5 7.888888888888889
 xp_k3_i5 eq31_longest_k3_i5 -21.11111111111111
 xp_k3_i5 eq25_enough_tugs_i5 -1
 xp_k3_i5 eq25_complementary_i5 1
 xp_k3_i5 eq26_enough_strong_i5 -1
 xp_k3_i5 eq26_complementary_i5 1
 xp_k3_i5 eq27_enough_power_i5 -450
 xp_k3_i5 eq27_complementary_i5 450
 xp_k3_i5 sync_not_earlier_k3_i5 75
 xp_k3_i5 eq16_minimal_crew_i5 1
 MARKER 'MARKER' 'INTEND'
 s_k1_i1 eq07_straight_k1_i1_j2 1
 s_k1_i1 eq06_through_base_k1_l1_i1_j2 1
 s_k1_i1 eq06_through_base_k1_l2_i1_j2 1
 s_k1_i1 eq07_straight_k1_i1_j3 1
 s_k1_i1 eq06_through_base_k1_l1_i1_j3 1
 s_k1_i1 eq06_through_base_k1_l2_i1_j3 1
 s_k1_i1 eq07_straight_k1_i1_j4 1
 s_k1_i1 eq06_through_base_k1_l1_i1_j4 1
 s_k1_i1 eq06_through_base_k1_l2_i1_j4 1
 s_k1_i1 eq07_straight_k1_i1_j5 1
 s_k1_i1 eq06_through_base_k1_l1_i1_j5 1
 s_k1_i1 eq06_through_base_k1_l2_i1_j5 1
 s_k1_i1 eq08_opens_k1_i1 -1
 s_k1_i1 eq08_closes_k1_i1 1
 s_k1_i1 eq07_straight_k1_i2_j1 -1
 s_k1_i1 eq06_through_base_k1_l1_i2_j1 -1
 s_k1_i1 eq06_through_base_k1_l2_i2_j1 -1
 s_k1_i1 eq07_straight_k1_i3_j1 -1
 s_k1_i1 eq06_through_base_k1_l1_i3_j1 -1
 s_k1_i1 eq06_through_base_k1_l2_i3_j1 -1
 s_k1_i1 eq07_straight_k1_i4_j1 -1
 s_k1_i1 eq06_through_base_k1_l1_i4_j1 -1
 s_k1_i1 eq06_through_base_k1_l2_i4_j1 -1
 s_k1_i1 eq07_straight_k1_i5_j1 -1
 s_k1_i1 eq06_through_base_k1_l1_i5_j1 -1
 s_k1_i1 eq06_through_base_k1_l2_i5_j1 -1
 s_k1_i1 eq33_makespan_k1_i1 1
 s_k1_i1 sync_not_later_k1_i1 1
 s_k1_i1 sync_not_earlier_k1_i1 -1
 s_k1_i1 eq52_first_leg_k1_j1 -1
 s_k1_i2 eq07_straight_k1_i1_j2 -1
 s_k1_i2 eq06_through_base_k1_l1_i1_j2 -1
 s_k1_i2 eq06_through_base_k1_l2_i1_j2 -1
 s_k1_i2 eq07_straight_k1_i2_j1 1
 s_k1_i2 eq06_through_base_k1_l1_i2_j1 1
 s_k1_i2 eq06_through_base_k1_l2_i2_j1 1
 s_k1_i2 eq07_straight_k1_i2_j3 1
 s_k1_i2 eq06_through_base_k1_l1_i2_j3 1
 s_k1_i2 eq06_through_base_k1_l2_i2_j3 1
 s_k1_i2 eq07_straight_k1_i2_j4 1
 s_k1_i2 eq06_through_base_k1_l1_i2_j4 1
 s_k1_i2 eq06_through_base_k1_l2_i2_j4 1
 s_k1_i2 eq07_straight_k1_i2_j5 1
 s_k1_i2 eq06_through_base_k1_l1_i2_j5 1
 s_k1_i2 eq06_through_base_k1_l2_i2_j5 1
 s_k1_i2 eq08_opens_k1_i2 -1
 s_k1_i2 eq08_closes_k1_i2 1
 s_k1_i2 eq07_straight_k1_i3_j2 -1
 s_k1_i2 eq06_through_base_k1_l1_i3_j2 -1
 s_k1_i2 eq06_through_base_k1_l2_i3_j2 -1
 s_k1_i2 eq07_straight_k1_i4_j2 -1
 s_k1_i2 eq06_through_base_k1_l1_i4_j2 -1
 s_k1_i2 eq06_through_base_k1_l2_i4_j2 -1
 s_k1_i2 eq07_straight_k1_i5_j2 -1
 s_k1_i2 eq06_through_base_k1_l1_i5_j2 -1
 s_k1_i2 eq06_through_base_k1_l2_i5_j2 -1
 s_k1_i2 eq33_makespan_k1_i2 1
 s_k1_i2 sync_not_later_k1_i2 1
 s_k1_i2 sync_not_earlier_k1_i2 -1
 s_k1_i2 eq52_first_leg_k1_j2 -1
 s_k1_i3 eq07_straight_k1_i1_j3 -1
 s_k1_i3 eq06_through_base_k1_l1_i1_j3 -1
 s_k1_i3 eq06_through_base_k1_l2_i1_j3 -1
 s_k1_i3 eq07_straight_k1_i2_j3 -1
 s_k1_i3 eq06_through_base_k1_l1_i2_j3 -1
 s_k1_i3 eq06_through_base_k1_l2_i2_j3 -1
 s_k1_i3 eq07_straight_k1_i3_j1 1
 s_k1_i3 eq06_through_base_k1_l1_i3_j1 1
 s_k1_i3 eq06_through_base_k1_l2_i3_j1 1
 s_k1_i3 eq07_straight_k1_i3_j2 1
 s_k1_i3 eq06_through_base_k1_l1_i3_j2 1
 s_k1_i3 eq06_through_base_k1_l2_i3_j2 1
 s_k1_i3 eq07_straight_k1_i3_j4 1
 s_k1_i3 eq06_through_base_k1_l1_i3_j4 1
 s_k1_i3 eq06_through_base_k1_l2_i3_j4 1
 s_k1_i3 eq07_straight_k1_i3_j5 1
 s_k1_i3 eq06_through_base_k1_l1_i3_j5 1
 s_k1_i3 eq06_through_base_k1_l2_i3_j5 1
 s_k1_i3 eq08_opens_k1_i3 -1
 s_k1_i3 eq08_closes_k1_i3 1
 s_k1_i3 eq07_straight_k1_i4_j3 -1
 s_k1_i3 eq06_through_base_k1_l1_i4_j3 -1
 s_k1_i3 eq06_through_base_k1_l2_i4_j3 -1
 s_k1_i3 eq07_straight_k1_i5_j3 -1
 s_k1_i3 eq06_through_base_k1_l1_i5_j3 -1
 s_k1_i3 eq06_through_base_k1_l2_i5_j3 -1
 s_k1_i3 eq33_makespan_k1_i3 1
 s_k1_i3 sync_not_later_k1_i3 1
 s_k1_i3 sync_not_earlier_k1_i3 -1
 s_k1_i3 eq52_first_leg_k1_j3 -1
 s_k1_i4 eq07_straight_k1_i1_j4 -1
 s_k1_i4 eq06_through_base_k1_l1_i1_j4 -1
 s_k1_i4 eq06_through_base_k1_l2_i1_j4 -1
 s_k1_i4 eq07_straight_k1_i2_j4 -1
 s_k1_i4 eq06_through_base_k1_l1_i2_j4 -1
 s_k1_i4 eq06_through_base_k1_l2_i2_j4 -1
 s_k1_i4 eq07_straight_k1_i3_j4 -1
 s_k1_i4 eq06_through_base_k1_l1_i3_j4 -1
 s_k1_i4 eq06_through_base_k1_l2_i3_j4 -1
 s_k1_i4 eq07_straight_k1_i4_j1 1
 s_k1_i4 eq06_through_base_k1_l1_i4_j1 1
 s_k1_i4 eq06_through_base_k1_l2_i4_j1 1
 s_k1_i4 eq07_straight_k1_i4_j2 1
 s_k1_i4 eq06_through_base_k1_l1_i4_j2 1
 s_k1_i4 eq06_through_base_k1_l2_i4_j2 1
 s_k1_i4 eq07_straight_k1_i4_j3 1
 s_k1_i4 eq06_through_base_k1_l1_i4_j3 1
 s_k1_i4 eq06_through_base_k1_l2_i4_j3 1
 s_k1_i4 eq07_straight_k1_i4_j5 1
 s_k1_i4 eq06_through_base_k1_l1_i4_j5 1
 s_k1_i4 eq06_through_base_k1_l2_i4_j5 1
 s_k1_i4 eq08_opens_k1_i4 -1
 s_k1_i4 eq08_closes_k1_i4 1
 s_k1_i4 eq07_straight_k1_i5_j4 -1
 s_k1_i4 eq06_through_base_k1_l1_i5_j4 -1
 s_k1_i4 eq06_through_base_k1_l2_i5_j4 -1
 s_k1_i4 eq33_makespan_k1_i4 1
 s_k1_i4 sync_not_later_k1_i4 1
 s_k1_i4 sync_not_earlier_k1_i4 -1
 s_k1_i4 eq52_first_leg_k1_j4 -1
 s_k1_i5 eq07_straight_k1_i1_j5 -1
 s_k1_i5 eq06_through_base_k1_l1_i1_j5 -1
 s_k1_i5 eq06_through_base_k1_l2_i1_j5 -1
 s_k1_i5 eq07_straight_k1_i2_j5 -1
 s_k1_i5 eq06_through_base_k1_l1_i2_j5 -1
 s_k1_i5 eq06_through_base_k1_l2_i2_j5 -1
 s_k1_i5 eq07_straight_k1_i3_j5 -1
 s_k1_i5 eq06_through_base_k1_l1_i3_j5 -1
 s_k1_i5 eq06_through_base_k1_l2_i3_j5 -1
 s_k1_i5 eq07_straight_k1_i4_j5 -1
 s_k1_i5 eq06_through_base_k1_l1_i4_j5 -1
 s_k1_i5 eq06_through_base_k1_l2_i4_j5 -1
 s_k1_i5 eq07_straight_k1_i5_j1 1
 s_k1_i5 eq06_through_base_k1_l1_i5_j1 1
 s_k1_i5 eq06_through_base_k1_l2_i5_j1 1
 s_k1_i5 eq07_straight_k1_i5_j2 1
 s_k1_i5 eq06_through_base_k1_l1_i5_j2 1
 s_k1_i5 eq06_through_base_k1_l2_i5_j2 1
 s_k1_i5 eq07_straight_k1_i5_j3 1
 s_k1_i5 eq06_through_base_k1_l1_i5_j3 1
 s_k1_i5 eq06_through_base_k1_l2_i5_j3 1
 s_k1_i5 eq07_straight_k1_i5_j4 1
 s_k1_i5 eq06_through_base_k1_l1_i5_j4 1
 s_k1_i5 eq06_through_base_k1_l2_i5_j4 1
 s_k1_i5 eq08_opens_k1_i5 -1
 s_k1_i5 eq08_closes_k1_i5 1
 s_k1_i5 eq33_makespan_k1_i5 1
 s_k1_i5 sync_not_later_k1_i5 1
 s_k1_i5 sync_not_earlier_k1_i5 -1
 s_k1_i5 eq52_first_leg_k1_j5 -1
 s_k2_i1 eq07_straight_k2_i1_j2 1
 s_k2_i1 eq06_through_base_k2_l1_i1_j2 1
 s_k2_i1 eq06_through_base_k2_l2_i1_j2 1
 s_k2_i1 eq07_straight_k2_i1_j3 1
 s_k2_i1 eq06_through_base_k2_l1_i1_j3 1
 s_k2_i1 eq06_through_base_k2_l2_i1_j3 1
 s_k2_i1 eq07_straight_k2_i1_j4 1
 s_k2_i1 eq06_through_base_k2_l1_i1_j4 1
 s_k2_i1 eq06_through_base_k2_l2_i1_j4 1
 s_k2_i1 eq07_straight_k2_i1_j5 1
 s_k2_i1 eq06_through_base_k2_l1_i1_j5 1
 s_k2_i1 eq06_through_base_k2_l2_i1_j5 1
 s_k2_i1 eq08_opens_k2_i1 -1
 s_k2_i1 eq08_closes_k2_i1 1
 s_k2_i1 eq07_straight_k2_i2_j1 -1
 s_k2_i1 eq06_through_base_k2_l1_i2_j1 -1
 s_k2_i1 eq06_through_base_k2_l2_i2_j1 -1
 s_k2_i1 eq07_straight_k2_i3_j1 -1
 s_k2_i1 eq06_through_base_k2_l1_i3_j1 -1
 s_k2_i1 eq06_through_base_k2_l2_i3_j1 -1
 s_k2_i1 eq07_straight_k2_i4_j1 -1
 s_k2_i1 eq06_through_base_k2_l1_i4_j1 -1
 s_k2_i1 eq06_through_base_k2_l2_i4_j1 -1
 s_k2_i1 eq07_straight_k2_i5_j1 -1
 s_k2_i1 eq06_through_base_k2_l1_i5_j1 -1
 s_k2_i1 eq06_through_base_k2_l2_i5_j1 -1
 s_k2_i1 eq33_makespan_k2_i1 1
 s_k2_i1 sync_not_later_k2_i1 1
 s_k2_i1 sync_not_earlier_k2_i1 -1
 s_k2_i1 eq52_first_leg_k2_j1 -1
 s_k2_i2 eq07_straight_k2_i1_j2 -1
 s_k2_i2 eq06_through_base_k2_l1_i1_j2 -1
 s_k2_i2 eq06_through_base_k2_l2_i1_j2 -1
 s_k2_i2 eq07_straight_k2_i2_j1 1
 s_k2_i2 eq06_through_base_k2_l1_i2_j1 1
 s_k2_i2 eq06_through_base_k2_l2_i2_j1 1
 s_k2_i2 eq07_straight_k2_i2_j3 1
 s_k2_i2 eq06_through_base_k2_l1_i2_j3 1
 s_k2_i2 eq06_through_base_k2_l2_i2_j3 1
 s_k2_i2 eq07_straight_k2_i2_j4 1
 s_k2_i2 eq06_through_base_k2_l1_i2_j4 1
 s_k2_i2 eq06_through_base_k2_l2_i2_j4 1
 s_k2_i2 eq07_straight_k2_i2_j5 1
 s_k2_i2 eq06_through_base_k2_l1_i2_j5 1
 s_k2_i2 eq06_through_base_k2_l2_i2_j5 1
 s_k2_i2 eq08_opens_k2_i2 -1
 s_k2_i2 eq08_closes_k2_i2 1
 s_k2_i2 eq07_straight_k2_i3_j2 -1
 s_k2_i2 eq06_through_base_k2_l1_i3_j2 -1
 s_k2_i2 eq06_through_base_k2_l2_i3_j2 -1
 s_k2_i2 eq07_straight_k2_i4_j2 -1
 s_k2_i2 eq06_through_base_k2_l1_i4_j2 -1
 s_k2_i2 eq06_through_base_k2_l2_i4_j2 -1
 s_k2_i2 eq07_straight_k2_i5_j2 -1
 s_k2_i2 eq06_through_base_k2_l1_i5_j2 -1
 s_k2_i2 eq06_through_base_k2_l2_i5_j2 -1
 s_k2_i2 eq33_makespan_k2_i2 1
 s_k2_i2 sync_not_later_k2_i2 1
 s_k2_i2 sync_not_earlier_k2_i2 -1
 s_k2_i2 eq52_first_leg_k2_j2 -1
 s_k2_i3 eq07_straight_k2_i1_j3 -1
 s_k2_i3 eq06_through_base_k2_l1_i1_j3 -1
 s_k2_i3 eq06_through_base_k2_l2_i1_j3 -1
 s_k2_i3 eq07_straight_k2_i2_j3 -1
 s_k2_i3 eq06_through_base_k2_l1_i2_j3 -1
 s_k2_i3 eq06_through_base_k2_l2_i2_j3 -1
 s_k2_i3 eq07_straight_k2_i3_j1 1
 s_k2_i3 eq06_through_base_k2_l1_i3_j1 1
 s_k2_i3 eq06_through_base_k2_l2_i3_j1 1
 s_k2_i3 eq07_straight_k2_i3_j2 1
 s_k2_i3 eq06_through_base_k2_l1_i3_j2 1
 s_k2_i3 eq06_through_base_k2_l2_i3_j2 1
 s_k2_i3 eq07_straight_k2_i3_j4 1
 s_k2_i3 eq06_through_base_k2_l1_i3_j4 1
 s_k2_i3 eq06_through_base_k2_l2_i3_j4 1
 s_k2_i3 eq07_straight_k2_i3_j5 1
 s_k2_i3 eq06_through_base_k2_l1_i3_j5 1
 s_k2_i3 eq06_through_base_k2_l2_i3_j5 1
 s_k2_i3 eq08_opens_k2_i3 -1
 s_k2_i3 eq08_closes_k2_i3 1
 s_k2_i3 eq07_straight_k2_i4_j3 -1
 s_k2_i3 eq06_through_base_k2_l1_i4_j3 -1
 s_k2_i3 eq06_through_base_k2_l2_i4_j3 -1
 s_k2_i3 eq07_straight_k2_i5_j3 -1
 s_k2_i3 eq06_through_base_k2_l1_i5_j3 -1
 s_k2_i3 eq06_through_base_k2_l2_i5_j3 -1
 s_k2_i3 eq33_makespan_k2_i3 1
 s_k2_i3 sync_not_later_k2_i3 1
 s_k2_i3 sync_not_earlier_k2_i3 -1
 s_k2_i3 eq52_first_leg_k2_j3 -1
 s_k2_i4 eq07_straight_k2_i1_j4 -1
 s_k2_i4 eq06_through_base_k2_l1_i1_j4 -1
 s_k2_i4 eq06_through_base_k2_l2_i1_j4 -1
 s_k2_i4 eq07_straight_k2_i2_j4 -1
 s_k2_i4 eq06_through_base_k2_l1_i2_j4 -1
 s_k2_i4 eq06_through_base_k2_l2_i2_j4 -1
 s_k2_i4 eq07_straight_k2_i3_j4 -1
 s_k2_i4 eq06_through_base_k2_l1_i3_j4 -1
 s_k2_i4 eq06_through_base_k2_l2_i3_j4 -1
 s_k2_i4 eq07_straight_k2_i4_j1 1
 s_k2_i4 eq06_through_base_k2_l1_i4_j1 1
 s_k2_i4 eq06_through_base_k2_l2_i4_j1 1
 s_k2_i4 eq07_straight_k2_i4_j2 1
 s_k2_i4 eq06_through_base_k2_l1_i4_j2 1
 s_k2_i4 eq06_through_base_k2_l2_i4_j2 1
 s_k2_i4 eq07_straight_k2_i4_j3 1
 s_k2_i4 eq06_through_base_k2_l1_i4_j3 1
 s_k2_i4 eq06_through_base_k2_l2_i4_j3 1
 s_k2_i4 eq07_straight_k2_i4_j5 1
 s_k2_i4 eq06_through_base_k2_l1_i4_j5 1
 s_k2_i4 eq06_through_base_k2_l2_i4_j5 1
 s_k2_i4 eq08_opens_k2_i4 -1
 s_k2_i4 eq08_closes_k2_i4 1
 s_k2_i4 eq07_straight_k2_i5_j4 -1
 s_k2_i4 eq06_through_base_k2_l1_i5_j4 -1
 s_k2_i4 eq06_through_base_k2_l2_i5_j4 -1
 s_k2_i4 eq33_makespan_k2_i4 1
 s_k2_i4 sync_not_later_k2_i4 1
 s_k2_i4 sync_not_earlier_k2_i4 -1
 s_k2_i4 eq52_first_leg_k2_j4 -1
 s_k2_i5 eq07_straight_k2_i1_j5 -1
 s_k2_i5 eq06_through_base_k2_l1_i1_j5 -1
 s_k2_i5 eq06_through_base_k2_l2_i1_j5 -1
 s_k2_i5 eq07_straight_k2_i2_j5 -1
 s_k2_i5 eq06_through_base_k2_l1_i2_j5 -1
 s_k2_i5 eq06_through_base_k2_l2_i2_j5 -1
 s_k2_i5 eq07_straight_k2_i3_j5 -1
 s_k2_i5 eq06_through_base_k2_l1_i3_j5 -1
 s_k2_i5 eq06_through_base_k2_l2_i3_j5 -1
 s_k2_i5 eq07_straight_k2_i4_j5 -1
 s_k2_i5 eq06_through_base_k2_l1_i4_j5 -1
 s_k2_i5 eq06_through_base_k2_l2_i4_j5 -1
 s_k2_i5 eq07_straight_k2_i5_j1 1
 s_k2_i5 eq06_through_base_k2_l1_i5_j1 1
 s_k2_i5 eq06_through_base_k2_l2_i5_j1 1
 s_k2_i5 eq07_straight_k2_i5_j2 1
 s_k2_i5 eq06_through_base_k2_l1_i5_j2 1
 s_k2_i5 eq06_through_base_k2_l2_i5_j2 1
 s_k2_i5 eq07_straight_k2_i5_j3 1
 s_k2_i5 eq06_through_base_k2_l1_i5_j3 1
 s_k2_i5 eq06_through_base_k2_l2_i5_j3 1
 s_k2_i5 eq07_straight_k2_i5_j4 1
 s_k2_i5 eq06_through_base_k2_l1_i5_j4 1
 s_k2_i5 eq06_through_base_k2_l2_i5_j4 1
 s_k2_i5 eq08_opens_k2_i5 -1
 s_k2_i5 eq08_closes_k2_i5 1
 s_k2_i5 eq33_makespan_k2_i5 1
 s_k2_i5 sync_not_later_k2_i5 1
 s_k2_i5 sync_not_earlier_k2_i5 -1
 s_k2_i5 eq52_first_leg_k2_j5 -1
 s_k3_i1 eq07_straight_k3_i1_j2 1
 s_k3_i1 eq06_through_base_k3_l1_i1_j2 1
 s_k3_i1 eq06_through_base_k3_l2_i1_j2 1
 s_k3_i1 eq07_straight_k3_i1_j3 1
 s_k3_i1 eq06_through_base_k3_l1_i1_j3 1
 s_k3_i1 eq06_through_base_k3_l2_i1_j3 1
 s_k3_i1 eq07_straight_k3_i1_j4 1
 s_k3_i1 eq06_through_base_k3_l1_i1_j4 1
 s_k3_i1 eq06_through_base_k3_l2_i1_j4 1
 s_k3_i1 eq07_straight_k3_i1_j5 1
 s_k3_i1 eq06_through_base_k3_l1_i1_j5 1
 s_k3_i1 eq06_through_base_k3_l2_i1_j5 1
 s_k3_i1 eq08_opens_k3_i1 -1
 s_k3_i1 eq08_closes_k3_i1 1
 s_k3_i1 eq07_straight_k3_i2_j1 -1
 s_k3_i1 eq06_through_base_k3_l1_i2_j1 -1
 s_k3_i1 eq06_through_base_k3_l2_i2_j1 -1
 s_k3_i1 eq07_straight_k3_i3_j1 -1
 s_k3_i1 eq06_through_base_k3_l1_i3_j1 -1
 s_k3_i1 eq06_through_base_k3_l2_i3_j1 -1
 s_k3_i1 eq07_straight_k3_i4_j1 -1
 s_k3_i1 eq06_through_base_k3_l1_i4_j1 -1
 s_k3_i1 eq06_through_base_k3_l2_i4_j1 -1
 s_k3_i1 eq07_straight_k3_i5_j1 -1
 s_k3_i1 eq06_through_base_k3_l1_i5_j1 -1
 s_k3_i1 eq06_through_base_k3_l2_i5_j1 -1
 s_k3_i1 eq33_makespan_k3_i1 1
 s_k3_i1 sync_not_later_k3_i1 1
 s_k3_i1 sync_not_earlier_k3_i1 -1
 s_k3_i1 eq52_first_leg_k3_j1 -1
 s_k3_i2 eq07_straight_k3_i1_j2 -1
 s_k3_i2 eq06_through_base_k3_l1_i1_j2 -1
 s_k3_i2 eq06_through_base_k3_l2_i1_j2 -1
 s_k3_i2 eq07_straight_k3_i2_j1 1
 s_k3_i2 eq06_through_base_k3_l1_i2_j1 1
 s_k3_i2 eq06_through_base_k3_l2_i2_j1 1
 s_k3_i2 eq07_straight_k3_i2_j3 1
 s_k3_i2 eq06_through_base_k3_l1_i2_j3 1
 s_k3_i2 eq06_through_base_k3_l2_i2_j3 1
 s_k3_i2 eq07_straight_k3_i2_j4 1
 s_k3_i2 eq06_through_base_k3_l1_i2_j4 1
 s_k3_i2 eq06_through_base_k3_l2_i2_j4 1
 s_k3_i2 eq07_straight_k3_i2_j5 1
 s_k3_i2 eq06_through_base_k3_l1_i2_j5 1
 s_k3_i2 eq06_through_base_k3_l2_i2_j5 1
 s_k3_i2 eq08_opens_k3_i2 -1
 s_k3_i2 eq08_closes_k3_i2 1
 s_k3_i2 eq07_straight_k3_i3_j2 -1
 s_k3_i2 eq06_through_base_k3_l1_i3_j2 -1
 s_k3_i2 eq06_through_base_k3_l2_i3_j2 -1
 s_k3_i2 eq07_straight_k3_i4_j2 -1
 s_k3_i2 eq06_through_base_k3_l1_i4_j2 -1
 s_k3_i2 eq06_through_base_k3_l2_i4_j2 -1
 s_k3_i2 eq07_straight_k3_i5_j2 -1
 s_k3_i2 eq06_through_base_k3_l1_i5_j2 -1
 s_k3_i2 eq06_through_base_k3_l2_i5_j2 -1
 s_k3_i2 eq33_makespan_k3_i2 1
 s_k3_i2 sync_not_later_k3_i2 1
 s_k3_i2 sync_not_earlier_k3_i2 -1
 s_k3_i2 eq52_first_leg_k3_j2 -1
 s_k3_i3 eq07_straight_k3_i1_j3 -1
 s_k3_i3 eq06_through_base_k3_l1_i1_j3 -1
 s_k3_i3 eq06_through_base_k3_l2_i1_j3 -1
 s_k3_i3 eq07_straight_k3_i2_j3 -1
 s_k3_i3 eq06_through_base_k3_l1_i2_j3 -1
 s_k3_i3 eq06_through_base_k3_l2_i2_j3 -1
 s_k3_i3 eq07_straight_k3_i3_j1 1
 s_k3_i3 eq06_through_base_k3_l1_i3_j1 1
 s_k3_i3 eq06_through_base_k3_l2_i3_j1 1
 s_k3_i3 eq07_straight_k3_i3_j2 1
 s_k3_i3 eq06_through_base_k3_l1_i3_j2 1
 s_k3_i3 eq06_through_base_k3_l2_i3_j2 1
 s_k3_i3 eq07_straight_k3_i3_j4 1
 s_k3_i3 eq06_through_base_k3_l1_i3_j4 1
 s_k3_i3 eq06_through_base_k3_l2_i3_j4 1
 s_k3_i3 eq07_straight_k3_i3_j5 1
 s_k3_i3 eq06_through_base_k3_l1_i3_j5 1
 s_k3_i3 eq06_through_base_k3_l2_i3_j5 1
 s_k3_i3 eq08_opens_k3_i3 -1
 s_k3_i3 eq08_closes_k3_i3 1
 s_k3_i3 eq07_straight_k3_i4_j3 -1
 s_k3_i3 eq06_through_base_k3_l1_i4_j3 -1
 s_k3_i3 eq06_through_base_k3_l2_i4_j3 -1
 s_k3_i3 eq07_straight_k3_i5_j3 -1
 s_k3_i3 eq06_through_base_k3_l1_i5_j3 -1
 s_k3_i3 eq06_through_base_k3_l2_i5_j3 -1
 s_k3_i3 eq33_makespan_k3_i3 1
 s_k3_i3 sync_not_later_k3_i3 1
 s_k3_i3 sync_not_earlier_k3_i3 -1
 s_k3_i3 eq52_first_leg_k3_j3 -1
 s_k3_i4 eq07_straight_k3_i1_j4 -1
 s_k3_i4 eq06_through_base_k3_l1_i1_j4 -1
 s_k3_i4 eq06_through_base_k3_l2_i1_j4 -1
 s_k3_i4 eq07_straight_k3_i2_j4 -1
 s_k3_i4 eq06_through_base_k3_l1_i2_j4 -1
 s_k3_i4 eq06_through_base_k3_l2_i2_j4 -1
 s_k3_i4 eq07_straight_k3_i3_j4 -1
 s_k3_i4 eq06_through_base_k3_l1_i3_j4 -1
 s_k3_i4 eq06_through_base_k3_l2_i3_j4 -1
 s_k3_i4 eq07_straight_k3_i4_j1 1
 s_k3_i4 eq06_through_base_k3_l1_i4_j1 1
 s_k3_i4 eq06_through_base_k3_l2_i4_j1 1
 s_k3_i4 eq07_straight_k3_i4_j2 1
 s_k3_i4 eq06_through_base_k3_l1_i4_j2 1
 s_k3_i4 eq06_through_base_k3_l2_i4_j2 1
 s_k3_i4 eq07_straight_k3_i4_j3 1
 s_k3_i4 eq06_through_base_k3_l1_i4_j3 1
 s_k3_i4 eq06_through_base_k3_l2_i4_j3 1
 s_k3_i4 eq07_straight_k3_i4_j5 1
 s_k3_i4 eq06_through_base_k3_l1_i4_j5 1
 s_k3_i4 eq06_through_base_k3_l2_i4_j5 1
 s_k3_i4 eq08_opens_k3_i4 -1
 s_k3_i4 eq08_closes_k3_i4 1
 s_k3_i4 eq07_straight_k3_i5_j4 -1
 s_k3_i4 eq06_through_base_k3_l1_i5_j4 -1
 s_k3_i4 eq06_through_base_k3_l2_i5_j4 -1
 s_k3_i4 eq33_makespan_k3_i4 1
 s_k3_i4 sync_not_later_k3_i4 1
 s_k3_i4 sync_not_earlier_k3_i4 -1
 s_k3_i4 eq52_first_leg_k3_j4 -1
 s_k3_i5 eq07_straight_k3_i1_j5 -1
 s_k3_i5 eq06_through_base_k3_l1_i1_j5 -1
 s_k3_i5 eq06_through_base_k3_l2_i1_j5 -1
 s_k3_i5 eq07_straight_k3_i2_j5 -1
 s_k3_i5 eq06_through_base_k3_l1_i2_j5 -1
 s_k3_i5 eq06_through_base_k3_l2_i2_j5 -1
 s_k3_i5 eq07_straight_k3_i3_j5 -1
 s_k3_i5 eq06_through_base_k3_l1_i3_j5 -1
 s_k3_i5 eq06_through_base_k3_l2_i3_j5 -1
 s_k3_i5 eq07_straight_k3_i4_j5 -1
 s_k3_i5 eq06_through_base_k3_l1_i4_j5 -1
 s_k3_i5 eq06_through_base_k3_l2_i4_j5 -1
 s_k3_i5 eq07_straight_k3_i5_j1 1
 s_k3_i5 eq06_through_base_k3_l1_i5_j1 1
 s_k3_i5 eq06_through_base_k3_l2_i5_j1 1
 s_k3_i5 eq07_straight_k3_i5_j2 1
 s_k3_i5 eq06_through_base_k3_l1_i5_j2 1
 s_k3_i5 eq06_through_base_k3_l2_i5_j2 1
 s_k3_i5 eq07_straight_k3_i5_j3 1
 s_k3_i5 eq06_through_base_k3_l1_i5_j3 1
 s_k3_i5 eq06_through_base_k3_l2_i5_j3 1
 s_k3_i5 eq07_straight_k3_i5_j4 1
 s_k3_i5 eq06_through_base_k3_l1_i5_j4 1
 s_k3_i5 eq06_through_base_k3_l2_i5_j4 1
 s_k3_i5 eq08_opens_k3_i5 -1
 s_k3_i5 eq08_closes_k3_i5 1
 s_k3_i5 eq33_makespan_k3_i5 1
 s_k3_i5 sync_not_later_k3_i5 1
 s_k3_i5 sync_not_earlier_k3_i5 -1
 s_k3_i5 eq52_first_leg_k3_j5 -1
 y_k1_i1 cost 2.45
 y_k1_i1 eq07_straight_k1_i1_j1 1
 y_k1_i1 eq06_through_base_k1_l1_i1_j1 1
 y_k1_i1 eq06_through_base_k1_l2_i1_j1 1
 y_k1_i1 eq07_straight_k1_i1_j2 1
 y_k1_i1 eq06_through_base_k1_l1_i1_j2 1
 y_k1_i1 eq06_through_base_k1_l2_i1_j2 1
 y_k1_i1 eq07_straight_k1_i1_j3 1
 y_k1_i1 eq06_through_base_k1_l1_i1_j3 1
 y_k1_i1 eq06_through_base_k1_l2_i1_j3 1
 y_k1_i1 eq07_straight_k1_i1_j4 1
 y_k1_i1 eq06_through_base_k1_l1_i1_j4 1
 y_k1_i1 eq06_through_base_k1_l2_i1_j4 1
 y_k1_i1 eq07_straight_k1_i1_j5 1
 y_k1_i1 eq06_through_base_k1_l1_i1_j5 1
 y_k1_i1 eq06_through_base_k1_l2_i1_j5 1
 y_k1_i1 eq30_shortest_k1_i1 -1
 y_k1_i1 eq31_longest_k1_i1 1
 y_k1_i1 eq33_makespan_k1_i1 1
 y_k1_i2 cost 2.45
 y_k1_i2 eq07_straight_k1_i2_j1 1
 y_k1_i2 eq06_through_base_k1_l1_i2_j1 1
 y_k1_i2 eq06_through_base_k1_l2_i2_j1 1
 y_k1_i2 eq07_straight_k1_i2_j2 1
 y_k1_i2 eq06_through_base_k1_l1_i2_j2 1
 y_k1_i2 eq06_through_base_k1_l2_i2_j2 1
 y_k1_i2 eq07_straight_k1_i2_j3 1
 y_k1_i2 eq06_through_base_k1_l1_i2_j3 1
 y_k1_i2 eq06_through_base_k1_l2_i2_j3 1
 y_k1_i2 eq07_straight_k1_i2_j4 1
 y_k1_i2 eq06_through_base_k1_l1_i2_j4 1
 y_k1_i2 eq06_through_base_k1_l2_i2_j4 1
 y_k1_i2 eq07_straight_k1_i2_j5 1
 y_k1_i2 eq06_through_base_k1_l1_i2_j5 1
 y_k1_i2 eq06_through_base_k1_l2_i2_j5 1
 y_k1_i2 eq30_shortest_k1_i2 -1
 y_k1_i2 eq31_longest_k1_i2 1
 y_k1_i2 eq33_makespan_k1_i2 1
 y_k1_i3 cost 2.45
 y_k1_i3 eq07_straight_k1_i3_j1 1
 y_k1_i3 eq06_through_base_k1_l1_i3_j1 1
 y_k1_i3 eq06_through_base_k1_l2_i3_j1 1
 y_k1_i3 eq07_straight_k1_i3_j2 1
 y_k1_i3 eq06_through_base_k1_l1_i3_j2 1
 y_k1_i3 eq06_through_base_k1_l2_i3_j2 1
 y_k1_i3 eq07_straight_k1_i3_j3 1
 y_k1_i3 eq06_through_base_k1_l1_i3_j3 1
 y_k1_i3 eq06_through_base_k1_l2_i3_j3 1
 y_k1_i3 eq07_straight_k1_i3_j4 1
 y_k1_i3 eq06_through_base_k1_l1_i3_j4 1
 y_k1_i3 eq06_through_base_k1_l2_i3_j4 1
 y_k1_i3 eq07_straight_k1_i3_j5 1
 y_k1_i3 eq06_through_base_k1_l1_i3_j5 1
 y_k1_i3 eq06_through_base_k1_l2_i3_j5 1
 y_k1_i3 eq30_shortest_k1_i3 -1
 y_k1_i3 eq31_longest_k1_i3 1
 y_k1_i3 eq33_makespan_k1_i3 1
 y_k1_i4 cost 2.45
 y_k1_i4 eq07_straight_k1_i4_j1 1
 y_k1_i4 eq06_through_base_k1_l1_i4_j1 1
 y_k1_i4 eq06_through_base_k1_l2_i4_j1 1
 y_k1_i4 eq07_straight_k1_i4_j2 1
 y_k1_i4 eq06_through_base_k1_l1_i4_j2 1
 y_k1_i4 eq06_through_base_k1_l2_i4_j2 1
 y_k1_i4 eq07_straight_k1_i4_j3 1
 y_k1_i4 eq06_through_base_k1_l1_i4_j3 1
 y_k1_i4 eq06_through_base_k1_l2_i4_j3 1
 y_k1_i4 eq07_straight_k1_i4_j4 1
 y_k1_i4 eq06_through_base_k1_l1_i4_j4 1
 y_k1_i4 eq06_through_base_k1_l2_i4_j4 1
 y_k1_i4 eq07_straight_k1_i4_j5 1
 y_k1_i4 eq06_through_base_k1_l1_i4_j5 1
 y_k1_i4 eq06_through_base_k1_l2_i4_j5 1
 y_k1_i4 eq30_shortest_k1_i4 -1
 y_k1_i4 eq31_longest_k1_i4 1
 y_k1_i4 eq33_makespan_k1_i4 1
 y_k1_i5 cost 2.45
 y_k1_i5 eq07_straight_k1_i5_j1 1
 y_k1_i5 eq06_through_base_k1_l1_i5_j1 1
 y_k1_i5 eq06_through_base_k1_l2_i5_j1 1
 y_k1_i5 eq07_straight_k1_i5_j2 1
 y_k1_i5 eq06_through_base_k1_l1_i5_j2 1
 y_k1_i5 eq06_through_base_k1_l2_i5_j2 1
 y_k1_i5 eq07_straight_k1_i5_j3 1
 y_k1_i5 eq06_through_base_k1_l1_i5_j3 1
 y_k1_i5 eq06_through_base_k1_l2_i5_j3 1
 y_k1_i5 eq07_straight_k1_i5_j4 1
 y_k1_i5 eq06_through_base_k1_l1_i5_j4 1
 y_k1_i5 eq06_through_base_k1_l2_i5_j4 1
 y_k1_i5 eq07_straight_k1_i5_j5 1
 y_k1_i5 eq06_through_base_k1_l1_i5_j5 1
 y_k1_i5 eq06_through_base_k1_l2_i5_j5 1
 y_k1_i5 eq30_shortest_k1_i5 -1
 y_k1_i5 eq31_longest_k1_i5 1
 y_k1_i5 eq33_makespan_k1_i5 1
 y_k2_i1 cost 2.45
 y_k2_i1 eq07_straight_k2_i1_j1 1
 y_k2_i1 eq06_through_base_k2_l1_i1_j1 1
 y_k2_i1 eq06_through_base_k2_l2_i1_j1 1
 y_k2_i1 eq07_straight_k2_i1_j2 1
 y_k2_i1 eq06_through_base_k2_l1_i1_j2 1
 y_k2_i1 eq06_through_base_k2_l2_i1_j2 1
 y_k2_i1 eq07_straight_k2_i1_j3 1
 y_k2_i1 eq06_through_base_k2_l1_i1_j3 1
 y_k2_i1 eq06_through_base_k2_l2_i1_j3 1
 y_k2_i1 eq07_straight_k2_i1_j4 1
 y_k2_i1 eq06_through_base_k2_l1_i1_j4 1
 y_k2_i1 eq06_through_base_k2_l2_i1_j4 1
 y_k2_i1 eq07_straight_k2_i1_j5 1
 y_k2_i1 eq06_through_base_k2_l1_i1_j5 1
 y_k2_i1 eq06_through_base_k2_l2_i1_j5 1
 y_k2_i1 eq30_shortest_k2_i1 -1
 y_k2_i1 eq31_longest_k2_i1 1
 y_k2_i1 eq33_makespan_k2_i1 1
 y_k2_i2 cost 2.45
 y_k2_i2 eq07_straight_k2_i2_j1 1
 y_k2_i2 eq06_through_base_k2_l1_i2_j1 1
 y_k2_i2 eq06_through_base_k2_l2_i2_j1 1
 y_k2_i2 eq07_straight_k2_i2_j2 1
 y_k2_i2 eq06_through_base_k2_l1_i2_j2 1
 y_k2_i2 eq06_through_base_k2_l2_i2_j2 1
 y_k2_i2 eq07_straight_k2_i2_j3 1
 y_k2_i2 eq06_through_base_k2_l1_i2_j3 1
 y_k2_i2 eq06_through_base_k2_l2_i2_j3 1
 y_k2_i2 eq07_straight_k2_i2_j4 1
 y_k2_i2 eq06_through_base_k2_l1_i2_j4 1
 y_k2_i2 eq06_through_base_k2_l2_i2_j4 1
 y_k2_i2 eq07_straight_k2_i2_j5 1
 y_k2_i2 eq06_through_base_k2_l1_i2_j5 1
 y_k2_i2 eq06_through_base_k2_l2_i2_j5 1
 y_k2_i2 eq30_shortest_k2_i2 -1
 y_k2_i2 eq31_longest_k2_i2 1
 y_k2_i2 eq33_makespan_k2_i2 1
 y_k2_i3 cost 2.45
 y_k2_i3 eq07_straight_k2_i3_j1 1
 y_k2_i3 eq06_through_base_k2_l1_i3_j1 1
 y_k2_i3 eq06_through_base_k2_l2_i3_j1 1
 y_k2_i3 eq07_straight_k2_i3_j2 1
 y_k2_i3 eq06_through_base_k2_l1_i3_j2 1
 y_k2_i3 eq06_through_base_k2_l2_i3_j2 1
 y_k2_i3 eq07_straight_k2_i3_j3 1
 y_k2_i3 eq06_through_base_k2_l1_i3_j3 1
 y_k2_i3 eq06_through_base_k2_l2_i3_j3 1
 y_k2_i3 eq07_straight_k2_i3_j4 1
 y_k2_i3 eq06_through_base_k2_l1_i3_j4 1
 y_k2_i3 eq06_through_base_k2_l2_i3_j4 1
 y_k2_i3 eq07_straight_k2_i3_j5 1
 y_k2_i3 eq06_through_base_k2_l1_i3_j5 1
 y_k2_i3 eq06_through_base_k2_l2_i3_j5 1
 y_k2_i3 eq30_shortest_k2_i3 -1
 y_k2_i3 eq31_longest_k2_i3 1
 y_k2_i3 eq33_makespan_k2_i3 1
 y_k2_i4 cost 2.45
 y_k2_i4 eq07_straight_k2_i4_j1 1
 y_k2_i4 eq06_through_base_k2_l1_i4_j1 1
 y_k2_i4 eq06_through_base_k2_l2_i4_j1 1
 y_k2_i4 eq07_straight_k2_i4_j2 1
 y_k2_i4 eq06_through_base_k2_l1_i4_j2 1
 y_k2_i4 eq06_through_base_k2_l2_i4_j2 1
 y_k2_i4 eq07_straight_k2_i4_j3 1
 y_k2_i4 eq06_through_base_k2_l1_i4_j3 1
 y_k2_i4 eq06_through_base_k2_l2_i4_j3 1
 y_k2_i4 eq07_straight_k2_i4_j4 1
 y_k2_i4 eq06_through_base_k2_l1_i4_j4 1
 y_k2_i4 eq06_through_base_k2_l2_i4_j4 1
 y_k2_i4 eq07_straight_k2_i4_j5 1
 y_k2_i4 eq06_through_base_k2_l1_i4_j5 1
 y_k2_i4 eq06_through_base_k2_l2_i4_j5 1
 y_k2_i4 eq30_shortest_k2_i4 -1
 y_k2_i4 eq31_longest_k2_i4 1
 y_k2_i4 eq33_makespan_k2_i4 1
 y_k2_i5 cost 2.45
 y_k2_i5 eq07_straight_k2_i5_j1 1
 y_k2_i5 eq06_through_base_k2_l1_i5_j1 1
 y_k2_i5 eq06_through_base_k2_l2_i5_j1 1
 y_k2_i5 eq07_straight_k2_i5_j2 1
 y_k2_i5 eq06_through_base_k2_l1_i5_j2 1
 y_k2_i5 eq06_through_base_k2_l2_i5_j2 1
 y_k2_i5 eq07_straight_k2_i5_j3 1
 y_k2_i5 eq06_through_base_k2_l1_i5_j3 1
 y_k2_i5 eq06_through_base_k2_l2_i5_j3 1
 y_k2_i5 eq07_straight_k2_i5_j4 1
 y_k2_i5 eq06_through_base_k2_l1_i5_j4 1
 y_k2_i5 eq06_through_base_k2_l2_i5_j4 1
 y_k2_i5 eq07_straight_k2_i5_j5 1
 y_k2_i5 eq06_through_base_k2_l1_i5_j5 1
 y_k2_i5 eq06_through_base_k2_l2_i5_j5 1
 y_k2_i5 eq30_shortest_k2_i5 -1
 y_k2_i5 eq31_longest_k2_i5 1
 y_k2_i5 eq33_makespan_k2_i5 1
 y_k3_i1 cost 2.45
 y_k3_i1 eq07_straight_k3_i1_j1 1
 y_k3_i1 eq06_through_base_k3_l1_i1_j1 1
 y_k3_i1 eq06_through_base_k3_l2_i1_j1 1
 y_k3_i1 eq07_straight_k3_i1_j2 1
 y_k3_i1 eq06_through_base_k3_l1_i1_j2 1
 y_k3_i1 eq06_through_base_k3_l2_i1_j2 1
 y_k3_i1 eq07_straight_k3_i1_j3 1
 y_k3_i1 eq06_through_base_k3_l1_i1_j3 1
 y_k3_i1 eq06_through_base_k3_l2_i1_j3 1
 y_k3_i1 eq07_straight_k3_i1_j4 1
 y_k3_i1 eq06_through_base_k3_l1_i1_j4 1
 y_k3_i1 eq06_through_base_k3_l2_i1_j4 1
 y_k3_i1 eq07_straight_k3_i1_j5 1
 y_k3_i1 eq06_through_base_k3_l1_i1_j5 1
 y_k3_i1 eq06_through_base_k3_l2_i1_j5 1
 y_k3_i1 eq30_shortest_k3_i1 -1
 y_k3_i1 eq31_longest_k3_i1 1
 y_k3_i1 eq33_makespan_k3_i1 1
 y_k3_i2 cost 2.45
 y_k3_i2 eq07_straight_k3_i2_j1 1
 y_k3_i2 eq06_through_base_k3_l1_i2_j1 1
 y_k3_i2 eq06_through_base_k3_l2_i2_j1 1
 y_k3_i2 eq07_straight_k3_i2_j2 1
 y_k3_i2 eq06_through_base_k3_l1_i2_j2 1
 y_k3_i2 eq06_through_base_k3_l2_i2_j2 1
 y_k3_i2 eq07_straight_k3_i2_j3 1
 y_k3_i2 eq06_through_base_k3_l1_i2_j3 1
 y_k3_i2 eq06_through_base_k3_l2_i2_j3 1
 y_k3_i2 eq07_straight_k3_i2_j4 1
 y_k3_i2 eq06_through_base_k3_l1_i2_j4 1
 y_k3_i2 eq06_through_base_k3_l2_i2_j4 1
 y_k3_i2 eq07_straight_k3_i2_j5 1
 y_k3_i2 eq06_through_base_k3_l1_i2_j5 1
 y_k3_i2 eq06_through_base_k3_l2_i2_j5 1
 y_k3_i2 eq30_shortest_k3_i2 -1
 y_k3_i2 eq31_longest_k3_i2 1
 y_k3_i2 eq33_makespan_k3_i2 1
 y_k3_i3 cost 2.45
 y_k3_i3 eq07_straight_k3_i3_j1 1
 y_k3_i3 eq06_through_base_k3_l1_i3_j1 1
 y_k3_i3 eq06_through_base_k3_l2_i3_j1 1
 y_k3_i3 eq07_straight_k3_i3_j2 1
 y_k3_i3 eq06_through_base_k3_l1_i3_j2 1
 y_k3_i3 eq06_through_base_k3_l2_i3_j2 1
 y_k3_i3 eq07_straight_k3_i3_j3 1
 y_k3_i3 eq06_through_base_k3_l1_i3_j3 1
 y_k3_i3 eq06_through_base_k3_l2_i3_j3 1
 y_k3_i3 eq07_straight_k3_i3_j4 1
 y_k3_i3 eq06_through_base_k3_l1_i3_j4 1
 y_k3_i3 eq06_through_base_k3_l2_i3_j4 1
 y_k3_i3 eq07_straight_k3_i3_j5 1
 y_k3_i3 eq06_through_base_k3_l1_i3_j5 1
 y_k3_i3 eq06_through_base_k3_l2_i3_j5 1
 y_k3_i3 eq30_shortest_k3_i3 -1
 y_k3_i3 eq31_longest_k3_i3 1
 y_k3_i3 eq33_makespan_k3_i3 1
 y_k3_i4 cost 2.45
 y_k3_i4 eq07_straight_k3_i4_j1 1
 y_k3_i4 eq06_through_base_k3_l1_i4_j1 1
 y_k3_i4 eq06_through_base_k3_l2_i4_j1 1
 y_k3_i4 eq07_straight_k3_i4_j2 1
 y_k3_i4 eq06_through_base_k3_l1_i4_j2 1
 y_k3_i4 eq06_through_base_k3_l2_i4_j2 1
 y_k3_i4 eq07_straight_k3_i4_j3 1
 y_k3_i4 eq06_through_base_k3_l1_i4_j3 1
 y_k3_i4 eq06_through_base_k3_l2_i4_j3 1
 y_k3_i4 eq07_straight_k3_i4_j4 1
 y_k3_i4 eq06_through_base_k3_l1_i4_j4 1
 y_k3_i4 eq06_through_base_k3_l2_i4_j4 1
 y_k3_i4 eq07_straight_k3_i4_j5 1
 y_k3_i4 eq06_through_base_k3_l1_i4_j5 1
 y_k3_i4 eq06_through_base_k3_l2_i4_j5 1
 y_k3_i4 eq30_shortest_k3_i4 -1
 y_k3_i4 eq31_longest_k3_i4 1
 y_k3_i4 eq33_makespan_k3_i4 1
 y_k3_i5 cost 2.45
 y_k3_i5 eq07_straight_k3_i5_j1 1
 y_k3_i5 eq06_through_base_k3_l1_i5_j1 1
 y_k3_i5 eq06_through_base_k3_l2_i5_j1 1
 y_k3_i5 eq07_straight_k3_i5_j2 1
 y_k3_i5 eq06_through_base_k3_l1_i5_j2 1
 y_k3_i5 eq06_through_base_k3_l2_i5_j2 1
 y_k3_i5 eq07_straight_k3_i5_j3 1
 y_k3_i5 eq06_through_base_k3_l1_i5_j3 1
 y_k3_i5 eq06_through_base_k3_l2_i5_j3 1
 y_k3_i5 eq07_straight_k3_i5_j4 1
 y_k3_i5 eq06_through_base_k3_l1_i5_j4 1
 y_k3_i5 eq06_through_base_k3_l2_i5_j4 1
 y_k3_i5 eq07_straight_k3_i5_j5 1
 y_k3_i5 eq06_through_base_k3_l1_i5_j5 1
 y_k3_i5 eq06_through_base_k3_l2_i5_j5 1
 y_k3_i5 eq30_shortest_k3_i5 -1
 y_k3_i5 eq31_longest_k3_i5 1
 y_k3_i5 eq33_makespan_k3_i5 1
 Cmax eq33_makespan_k1_i1 -1
 Cmax eq33_makespan_k1_i2 -1
 Cmax eq33_makespan_k1_i3 -1
 Cmax eq33_makespan_k1_i4 -1
 Cmax eq33_makespan_k1_i5 -1
 Cmax eq33_makespan_k2_i1 -1
 Cmax eq33_makespan_k2_i2 -1
 Cmax eq33_makespan_k2_i3 -1
 Cmax eq33_makespan_k2_i4 -1
 Cmax eq33_makespan_k2_i5 -1
 Cmax eq33_makespan_k3_i1 -1
 Cmax eq33_makespan_k3_i2 -1
 Cmax eq33_makespan_k3_i3 -1
 Cmax eq33_makespan_k3_i4 -1
 Cmax eq33_makespan_k3_i5 -1
 lambda_i1 eq24_multiplier_i1 1
 lambda_i1 eq26_stationary_up_k1_i1 -1
 lambda_i1 eq26_stationary_down_k1_i1 1
 lambda_i1 eq26_stationary_up_k2_i1 -1
 lambda_i1 eq26_stationary_down_k2_i1 1
 lambda_i1 eq26_stationary_up_k3_i1 -1
 lambda_i1 eq26_stationary_down_k3_i1 1
 lambda_i1 eq27_stationary_up_k1_i1 -1
 lambda_i1 eq27_stationary_down_k1_i1 1
 lambda_i1 eq27_stationary_up_k2_i1 -1
 lambda_i1 eq27_stationary_down_k2_i1 1
 lambda_i1 eq27_stationary_up_k3_i1 -1
 lambda_i1 eq27_stationary_down_k3_i1 1
 mu1_i1 eq26_stationary_up_k1_i1 -1
 mu1_i1 eq26_stationary_down_k1_i1 1
 mu1_i1 eq26_stationary_up_k2_i1 -1
 mu1_i1 eq26_stationary_down_k2_i1 1
 mu1_i1 eq26_stationary_up_k3_i1 -1
 mu1_i1 eq26_stationary_down_k3_i1 1
 mu1_i1 eq26_multiplier_i1 1
 mu2_i1 eq27_stationary_up_k1_i1 -1
 mu2_i1 eq27_stationary_down_k1_i1 1
 mu2_i1 eq27_stationary_up_k2_i1 -1
 mu2_i1 eq27_stationary_down_k2_i1 1
 mu2_i1 eq27_stationary_up_k3_i1 -1
 mu2_i1 eq27_stationary_down_k3_i1 1
 mu2_i1 eq27_multiplier_i1 1
 MARKER 'MARKER' 'INTORG'
 z1_i1 eq24_multiplier_i1 1
 z1_i1 eq25_complementary_i1 -3
 z2_i1 eq26_multiplier_i1 1
 z2_i1 eq26_complementary_i1 -3
 z3_i1 eq27_multiplier_i1 1
 z3_i1 eq27_complementary_i1 -1250
 MARKER 'MARKER' 'INTEND'
 multiplier_eta_k1_i1 eq26_stationary_up_k1_i1 -1
 multiplier_eta_k1_i1 eq26_stationary_down_k1_i1 1
 multiplier_eta_k1_i1 eq27_stationary_up_k1_i1 -1
 multiplier_eta_k1_i1 eq27_stationary_down_k1_i1 1
 multiplier_eta_k2_i1 eq26_stationary_up_k2_i1 -1
 multiplier_eta_k2_i1 eq26_stationary_down_k2_i1 1
 multiplier_eta_k2_i1 eq27_stationary_up_k2_i1 -1
 multiplier_eta_k2_i1 eq27_stationary_down_k2_i1 1
 multiplier_eta_k3_i1 eq26_stationary_up_k3_i1 -1
 multiplier_eta_k3_i1 eq26_stationary_down_k3_i1 1
 multiplier_eta_k3_i1 eq27_stationary_up_k3_i1 -1
 multiplier_eta_k3_i1 eq27_stationary_down_k3_i1 1
 MARKER 'MARKER' 'INTORG'
 or_i1 eq26_stationary_up_k1_i1 2
 or_i1 eq26_stationary_down_k1_i1 2
 or_i1 eq26_stationary_up_k2_i1 2
 or_i1 eq26_stationary_down_k2_i1 2
 or_i1 eq26_stationary_up_k3_i1 2
 or_i1 eq26_stationary_down_k3_i1 2
 or_i1 eq26_complementary_i1 3
 or_i1 eq27_stationary_up_k1_i1 -2
 or_i1 eq27_stationary_down_k1_i1 -2
 or_i1 eq27_stationary_up_k2_i1 -2
 or_i1 eq27_stationary_down_k2_i1 -2
 or_i1 eq27_stationary_up_k3_i1 -2
 or_i1 eq27_stationary_down_k3_i1 -2
 or_i1 eq27_enough_power_i1 -1
 or_i1 eq27_complementary_i1 -1250
 MARKER 'MARKER' 'INTEND'
 lambda_i2 eq24_multiplier_i2 1
 lambda_i2 eq26_stationary_up_k1_i2 -1
 lambda_i2 eq26_stationary_down_k1_i2 1
 lambda_i2 eq26_stationary_up_k2_i2 -1
 lambda_i2 eq26_stationary_down_k2_i2 1
 lambda_i2 eq26_stationary_up_k3_i2 -1
 lambda_i2 eq26_stationary_down_k3_i2 1
 lambda_i2 eq27_stationary_up_k1_i2 -1
 lambda_i2 eq27_stationary_down_k1_i2 1
 lambda_i2 eq27_stationary_up_k2_i2 -1
 lambda_i2 eq27_stationary_down_k2_i2 1
 lambda_i2 eq27_stationary_up_k3_i2 -1
 lambda_i2 eq27_stationary_down_k3_i2 1
 mu1_i2 eq26_stationary_up_k1_i2 -1
 mu1_i2 eq26_stationary_down_k1_i2 1
 mu1_i2 eq26_stationary_up_k2_i2 -1
 mu1_i2 eq26_stationary_down_k2_i2 1
 mu1_i2 eq26_stationary_up_k3_i2 -1
 mu1_i2 eq26_stationary_down_k3_i2 1
 mu1_i2 eq26_multiplier_i2 1
 mu2_i2 eq27_stationary_up_k1_i2 -1
 mu2_i2 eq27_stationary_down_k1_i2 1
 mu2_i2 eq27_stationary_up_k2_i2 -1
 mu2_i2 eq27_stationary_down_k2_i2 1
 mu2_i2 eq27_stationary_up_k3_i2 -1
 mu2_i2 eq27_stationary_down_k3_i2 1
 mu2_i2 eq27_multiplier_i2 1
 MARKER 'MARKER' 'INTORG'
 z1_i2 eq24_multiplier_i2 1
 z1_i2 eq25_complementary_i2 -3
 z2_i2 eq26_multiplier_i2 1
 z2_i2 eq26_complementary_i2 -2
 z3_i2 eq27_multiplier_i2 1
 z3_i2 eq27_complementary_i2 -1250
 MARKER 'MARKER' 'INTEND'
 multiplier_eta_k1_i2 eq26_stationary_up_k1_i2 -1
 multiplier_eta_k1_i2 eq26_stationary_down_k1_i2 1
 multiplier_eta_k1_i2 eq27_stationary_up_k1_i2 -1
 multiplier_eta_k1_i2 eq27_stationary_down_k1_i2 1
 multiplier_eta_k2_i2 eq26_stationary_up_k2_i2 -1
 multiplier_eta_k2_i2 eq26_stationary_down_k2_i2 1
 multiplier_eta_k2_i2 eq27_stationary_up_k2_i2 -1
 multiplier_eta_k2_i2 eq27_stationary_down_k2_i2 1
 multiplier_eta_k3_i2 eq26_stationary_up_k3_i2 -1
 multiplier_eta_k3_i2 eq26_stationary_down_k3_i2 1
 multiplier_eta_k3_i2 eq27_stationary_up_k3_i2 -1
 multiplier_eta_k3_i2 eq27_stationary_down_k3_i2 1
 MARKER 'MARKER' 'INTORG'
 or_i2 eq26_stationary_up_k1_i2 2
 or_i2 eq26_stationary_down_k1_i2 2
 or_i2 eq26_stationary_up_k2_i2 2
 or_i2 eq26_stationary_down_k2_i2 2
 or_i2 eq26_stationary_up_k3_i2 2
 or_i2 eq26_stationary_down_k3_i2 2
 or_i2 eq26_enough_strong_i2 2
 or_i2 eq26_complementary_i2 2
 or_i2 eq27_stationary_up_k1_i2 -2
 or_i2 eq27_stationary_down_k1_i2 -2
 or_i2 eq27_stationary_up_k2_i2 -2
 or_i2 eq27_stationary_down_k2_i2 -2
 or_i2 eq27_stationary_up_k3_i2 -2
 or_i2 eq27_stationary_down_k3_i2 -2
 or_i2 eq27_enough_power_i2 -801
 or_i2 eq27_complementary_i2 -1250
 MARKER 'MARKER' 'INTEND'
 lambda_i3 eq24_multiplier_i3 1
 lambda_i3 eq26_stationary_up_k1_i3 -1
 lambda_i3 eq26_stationary_down_k1_i3 1
 lambda_i3 eq26_stationary_up_k2_i3 -1
 lambda_i3 eq26_stationary_down_k2_i3 1
 lambda_i3 eq26_stationary_up_k3_i3 -1
 lambda_i3 eq26_stationary_down_k3_i3 1
 lambda_i3 eq27_stationary_up_k1_i3 -1
 lambda_i3 eq27_stationary_down_k1_i3 1
 lambda_i3 eq27_stationary_up_k2_i3 -1
 lambda_i3 eq27_stationary_down_k2_i3 1
 lambda_i3 eq27_stationary_up_k3_i3 -1
 lambda_i3 eq27_stationary_down_k3_i3 1
 mu1_i3 eq26_stationary_up_k1_i3 -1
 mu1_i3 eq26_stationary_down_k1_i3 1
 mu1_i3 eq26_stationary_up_k2_i3 -1
 mu1_i3 eq26_stationary_down_k2_i3 1
 mu1_i3 eq26_stationary_up_k3_i3 -1
 mu1_i3 eq26_stationary_down_k3_i3 1
 mu1_i3 eq26_multiplier_i3 1
 mu2_i3 eq27_stationary_up_k1_i3 -1
 mu2_i3 eq27_stationary_down_k1_i3 1
 mu2_i3 eq27_stationary_up_k2_i3 -1
 mu2_i3 eq27_stationary_down_k2_i3 1
 mu2_i3 eq27_stationary_up_k3_i3 -1
 mu2_i3 eq27_stationary_down_k3_i3 1
 mu2_i3 eq27_multiplier_i3 1
 MARKER 'MARKER' 'INTORG'
 z1_i3 eq24_multiplier_i3 1
 z1_i3 eq25_complementary_i3 -3
 z2_i3 eq26_multiplier_i3 1
 z2_i3 eq26_complementary_i3 -2
 z3_i3 eq27_multiplier_i3 1
 z3_i3 eq27_complementary_i3 -1250
 MARKER 'MARKER' 'INTEND'
 multiplier_eta_k1_i3 eq26_stationary_up_k1_i3 -1
 multiplier_eta_k1_i3 eq26_stationary_down_k1_i3 1
 multiplier_eta_k1_i3 eq27_stationary_up_k1_i3 -1
 multiplier_eta_k1_i3 eq27_stationary_down_k1_i3 1
 multiplier_eta_k2_i3 eq26_stationary_up_k2_i3 -1
 multiplier_eta_k2_i3 eq26_stationary_down_k2_i3 1
 multiplier_eta_k2_i3 eq27_stationary_up_k2_i3 -1
 multiplier_eta_k2_i3 eq27_stationary_down_k2_i3 1
 multiplier_eta_k3_i3 eq26_stationary_up_k3_i3 -1
 multiplier_eta_k3_i3 eq26_stationary_down_k3_i3 1
 multiplier_eta_k3_i3 eq27_stationary_up_k3_i3 -1
 multiplier_eta_k3_i3 eq27_stationary_down_k3_i3 1
 MARKER 'MARKER' 'INTORG'
 or_i3 eq26_stationary_up_k1_i3 2
 or_i3 eq26_stationary_down_k1_i3 2
 or_i3 eq26_stationary_up_k2_i3 2
 or_i3 eq26_stationary_down_k2_i3 2
 or_i3 eq26_stationary_up_k3_i3 2
 or_i3 eq26_stationary_down_k3_i3 2
 or_i3 eq26_enough_strong_i3 2
 or_i3 eq26_complementary_i3 2
 or_i3 eq27_stationary_up_k1_i3 -2
 or_i3 eq27_stationary_down_k1_i3 -2
 or_i3 eq27_stationary_up_k2_i3 -2
 or_i3 eq27_stationary_down_k2_i3 -2
 or_i3 eq27_stationary_up_k3_i3 -2
 or_i3 eq27_stationary_down_k3_i3 -2
 or_i3 eq27_enough_power_i3 -801
 or_i3 eq27_complementary_i3 -1250
 MARKER 'MARKER' 'INTEND'
 lambda_i4 eq24_multiplier_i4 1
 lambda_i4 eq26_stationary_up_k1_i4 -1
 lambda_i4 eq26_stationary_down_k1_i4 1
 lambda_i4 eq26_stationary_up_k2_i4 -1
 lambda_i4 eq26_stationary_down_k2_i4 1
 lambda_i4 eq26_stationary_up_k3_i4 -1
 lambda_i4 eq26_stationary_down_k3_i4 1
 lambda_i4 eq27_stationary_up_k1_i4 -1
 lambda_i4 eq27_stationary_down_k1_i4 1
 lambda_i4 eq27_stationary_up_k2_i4 -1
 lambda_i4 eq27_stationary_down_k2_i4 1
 lambda_i4 eq27_stationary_up_k3_i4 -1
 lambda_i4 eq27_stationary_down_k3_i4 1
 mu1_i4 eq26_stationary_up_k1_i4 -1
 mu1_i4 eq26_stationary_down_k1_i4 1
 mu1_i4 eq26_stationary_up_k2_i4 -1
 mu1_i4 eq26_stationary_down_k2_i4 1
 mu1_i4 eq26_stationary_up_k3_i4 -1
 mu1_i4 eq26_stationary_down_k3_i4 1
 mu1_i4 eq26_multiplier_i4 1
 mu2_i4 eq27_stationary_up_k1_i4 -1
 mu2_i4 eq27_stationary_down_k1_i4 1
 mu2_i4 eq27_stationary_up_k2_i4 -1
 mu2_i4 eq27_stationary_down_k2_i4 1
 mu2_i4 eq27_stationary_up_k3_i4 -1
 mu2_i4 eq27_stationary_down_k3_i4 1
 mu2_i4 eq27_multiplier_i4 1
 MARKER 'MARKER' 'INTORG'
 z1_i4 eq24_multiplier_i4 1
 z1_i4 eq25_complementary_i4 -3
 z2_i4 eq26_multiplier_i4 1
 z2_i4 eq26_complementary_i4 -3
 z3_i4 eq27_multiplier_i4 1
 z3_i4 eq27_complementary_i4 -1250
 MARKER 'MARKER' 'INTEND'
 multiplier_eta_k1_i4 eq26_stationary_up_k1_i4 -1
 multiplier_eta_k1_i4 eq26_stationary_down_k1_i4 1
 multiplier_eta_k1_i4 eq27_stationary_up_k1_i4 -1
 multiplier_eta_k1_i4 eq27_stationary_down_k1_i4 1
 multiplier_eta_k2_i4 eq26_stationary_up_k2_i4 -1
 multiplier_eta_k2_i4 eq26_stationary_down_k2_i4 1
 multiplier_eta_k2_i4 eq27_stationary_up_k2_i4 -1
 multiplier_eta_k2_i4 eq27_stationary_down_k2_i4 1
 multiplier_eta_k3_i4 eq26_stationary_up_k3_i4 -1
 multiplier_eta_k3_i4 eq26_stationary_down_k3_i4 1
 multiplier_eta_k3_i4 eq27_stationary_up_k3_i4 -1
 multiplier_eta_k3_i4 eq27_stationary_down_k3_i4 1
 MARKER 'MARKER' 'INTORG'
 or_i4 eq26_stationary_up_k1_i4 2
 or_i4 eq26_stationary_down_k1_i4 2
 or_i4 eq26_stationary_up_k2_i4 2
 or_i4 eq26_stationary_down_k2_i4 2
 or_i4 eq26_stationary_up_k3_i4 2
 or_i4 eq26_stationary_down_k3_i4 2
 or_i4 eq26_complementary_i4 3
 or_i4 eq27_stationary_up_k1_i4 -2
 or_i4 eq27_stationary_down_k1_i4 -2
 or_i4 eq27_stationary_up_k2_i4 -2
 or_i4 eq27_stationary_down_k2_i4 -2
 or_i4 eq27_stationary_up_k3_i4 -2
 or_i4 eq27_stationary_down_k3_i4 -2
 or_i4 eq27_enough_power_i4 -1
 or_i4 eq27_complementary_i4 -1250
 MARKER 'MARKER' 'INTEND'
 lambda_i5 eq24_multiplier_i5 1
 lambda_i5 eq26_stationary_up_k1_i5 -1
 lambda_i5 eq26_stationary_down_k1_i5 1
 lambda_i5 eq26_stationary_up_k2_i5 -1
 lambda_i5 eq26_stationary_down_k2_i5 1
 lambda_i5 eq26_stationary_up_k3_i5 -1
 lambda_i5 eq26_stationary_down_k3_i5 1
 lambda_i5 eq27_stationary_up_k1_i5 -1
 lambda_i5 eq27_stationary_down_k1_i5 1
 lambda_i5 eq27_stationary_up_k2_i5 -1
 lambda_i5 eq27_stationary_down_k2_i5 1
 lambda_i5 eq27_stationary_up_k3_i5 -1
 lambda_i5 eq27_stationary_down_k3_i5 1
 mu1_i5 eq26_stationary_up_k1_i5 -1
 mu1_i5 eq26_stationary_down_k1_i5 1
 mu1_i5 eq26_stationary_up_k2_i5 -1
 mu1_i5 eq26_stationary_down_k2_i5 1
 mu1_i5 eq26_stationary_up_k3_i5 -1
 mu1_i5 eq26_stationary_down_k3_i5 1
 mu1_i5 eq26_multiplier_i5 1
 mu2_i5 eq27_stationary_up_k1_i5 -1
 mu2_i5 eq27_stationary_down_k1_i5 1
 mu2_i5 eq27_stationary_up_k2_i5 -1
 mu2_i5 eq27_stationary_down_k2_i5 1
 mu2_i5 eq27_stationary_up_k3_i5 -1
 mu2_i5 eq27_stationary_down_k3_i5 1
 mu2_i5 eq27_multiplier_i5 1
 MARKER 'MARKER' 'INTORG'
 z1_i5 eq24_multiplier_i5 1
 z1_i5 eq25_complementary_i5 -3
 z2_i5 eq26_multiplier_i5 1
 z2_i5 eq26_complementary_i5 -2
 z3_i5 eq27_multiplier_i5 1
 z3_i5 eq27_complementary_i5 -1250
 MARKER 'MARKER' 'INTEND'
 multiplier_eta_k1_i5 eq26_stationary_up_k1_i5 -1
 multiplier_eta_k1_i5 eq26_stationary_down_k1_i5 1
 multiplier_eta_k1_i5 eq27_stationary_up_k1_i5 -1
 multiplier_eta_k1_i5 eq27_stationary_down_k1_i5 1
 multiplier_eta_k2_i5 eq26_stationary_up_k2_i5 -1
 multiplier_eta_k2_i5 eq26_stationary_down_k2_i5 1
 multiplier_eta_k2_i5 eq27_stationary_up_k2_i5 -1
 multiplier_eta_k2_i5 eq27_stationary_down_k2_i5 1
 multiplier_eta_k3_i5 eq26_stationary_up_k3_i5 -1
 multiplier_eta_k3_i5 eq26_stationary_down_k3_i5 1
 multiplier_eta_k3_i5 eq27_stationary_up_k3_i5 -1
 multiplier_eta_k3_i5 eq27_stationary_down_k3_i5 1
 MARKER 'MARKER' 'INTORG'
 or_i5 eq26_stationary_up_k1_i5 2
 or_i5 eq26_stationary_down_k1_i5 2
 or_i5 eq26_stationary_up_k2_i5 2
 or_i5 eq26_stationary_down_k2_i5 2
 or_i5 eq26_stationary_up_k3_i5 2
 or_i5 eq26_stationary_down_k3_i5 2
 or_i5 eq26_enough_strong_i5 2
 or_i5 eq26_complementary_i5 2
 or_i5 eq27_stationary_up_k1_i5 -2
 or_i5 eq27_stationary_down_k1_i5 -2
 or_i5 eq27_stationary_up_k2_i5 -2
 or_i5 eq27_stationary_down_k2_i5 -2
 or_i5 eq27_stationary_up_k3_i5 -2
 or_i5 eq27_stationary_down_k3_i5 -2
 or_i5 eq27_enough_power_i5 -801
 or_i5 eq27_complementary_i5 -1250
 MARKER 'MARKER' 'INTEND'
 common_start_i1 sync_not_later_k1_i1 -1
 common_start_i1 sync_not_earlier_k1_i1 1
 common_start_i1 sync_not_later_k2_i1 -1
 common_start_i1 sync_not_earlier_k2_i1 1
 common_start_i1 sync_not_later_k3_i1 -1
 common_start_i1 sync_not_earlier_k3_i1 1
 common_start_i2 sync_not_later_k1_i2 -1
 common_start_i2 sync_not_earlier_k1_i2 1
 common_start_i2 sync_not_later_k2_i2 -1
 common_start_i2 sync_not_earlier_k2_i2 1
 common_start_i2 sync_not_later_k3_i2 -1
 common_start_i2 sync_not_earlier_k3_i2 1
 common_start_i3 sync_not_later_k1_i3 -1
 common_start_i3 sync_not_earlier_k1_i3 1
 common_start_i3 sync_not_later_k2_i3 -1
 common_start_i3 sync_not_earlier_k2_i3 1
 common_start_i3 sync_not_later_k3_i3 -1
 common_start_i3 sync_not_earlier_k3_i3 1
 common_start_i4 sync_not_later_k1_i4 -1
 common_start_i4 sync_not_earlier_k1_i4 1
 common_start_i4 sync_not_later_k2_i4 -1
 common_start_i4 sync_not_earlier_k2_i4 1
 common_start_i4 sync_not_later_k3_i4 -1
 common_start_i4 sync_not_earlier_k3_i4 1
 common_start_i5 sync_not_later_k1_i5 -1
 common_start_i5 sync_not_earlier_k1_i5 1
 common_start_i5 sync_not_later_k2_i5 -1
 common_start_i5 sync_not_earlier_k2_i5 1
 common_start_i5 sync_not_later_k3_i5 -1
 common_start_i5 sync_not_earlier_k3_i5 1
 constant cost 0
RHS
 rhs eq04_origin_k1_l2 1
 rhs eq07_straight_k1_i1_j1 71.11111111111111
 rhs eq06_through_base_k1_l1_i1_j1 71.11111111111111
 rhs eq06_through_base_k1_l2_i1_j1 71.11111111111111
 rhs eq07_straight_k1_i1_j2 71.11111111111111
 rhs eq06_through_base_k1_l1_i1_j2 71.11111111111111
 rhs eq06_through_base_k1_l2_i1_j2 71.11111111111111
 rhs eq07_straight_k1_i1_j3 71.11111111111111
 rhs eq06_through_base_k1_l1_i1_j3 71.11111111111111
 rhs eq06_through_base_k1_l2_i1_j3 71.11111111111111
 rhs eq07_straight_k1_i1_j4 71.11111111111111
 rhs eq06_through_base_k1_l1_i1_j4 71.11111111111111
 rhs eq06_through_base_k1_l2_i1_j4 71.11111111111111
 rhs eq07_straight_k1_i1_j5 71.11111111111111
 rhs eq06_through_base_k1_l1_i1_j5 71.11111111111111
 rhs eq06_through_base_k1_l2_i1_j5 71.11111111111111
 rhs eq07_straight_k1_i2_j1 52.111111111111114
 rhs eq06_through_base_k1_l1_i2_j1 52.111111111111114
 rhs eq06_through_base_k1_l2_i2_j1 52.111111111111114
 rhs eq07_straight_k1_i2_j2 52.111111111111114
 rhs eq06_through_base_k1_l1_i2_j2 52.111111111111114
 rhs eq06_through_base_k1_l2_i2_j2 52.111111111111114
 rhs eq07_straight_k1_i2_j3 52.111111111111114
 rhs eq06_through_base_k1_l1_i2_j3 52.111111111111114
 rhs eq06_through_base_k1_l2_i2_j3 52.111111111111114
 rhs eq07_straight_k1_i2_j4 52.111111111111114
 rhs eq06_through_base_k1_l1_i2_j4 52.111111111111114
 rhs eq06_through_base_k1_l2_i2_j4 52.111111111111114
 rhs eq07_straight_k1_i2_j5 52.111111111111114
 rhs eq06_through_base_k1_l1_i2_j5 52.111111111111114
 rhs eq06_through_base_k1_l2_i2_j5 52.111111111111114
 rhs eq07_straight_k1_i3_j1 81.11111111111111
 rhs eq06_through_base_k1_l1_i3_j1 81.11111111111111
 rhs eq06_through_base_k1_l2_i3_j1 81.11111111111111
 rhs eq07_straight_k1_i3_j2 81.11111111111111
 rhs eq06_through_base_k1_l1_i3_j2 81.11111111111111
 rhs eq06_through_base_k1_l2_i3_j2 81.11111111111111
 rhs eq07_straight_k1_i3_j3 81.11111111111111
 rhs eq06_through_base_k1_l1_i3_j3 81.11111111111111
 rhs eq06_through_base_k1_l2_i3_j3 81.11111111111111
 rhs eq07_straight_k1_i3_j4 81.11111111111111
 rhs eq06_through_base_k1_l1_i3_j4 81.11111111111111
 rhs eq06_through_base_k1_l2_i3_j4 81.11111111111111
 rhs eq07_straight_k1_i3_j5 81.11111111111111
 rhs eq06_through_base_k1_l1_i3_j5 81.11111111111111
 rhs eq06_through_base_k1_l2_i3_j5 81.11111111111111
 rhs eq07_straight_k1_i4_j1 91.11111111111111
 rhs eq06_through_base_k1_l1_i4_j1 91.11111111111111
 rhs eq06_through_base_k1_l2_i4_j1 91.11111111111111
 rhs eq07_straight_k1_i4_j2 91.11111111111111
 rhs eq06_through_base_k1_l1_i4_j2 91.11111111111111
 rhs eq06_through_base_k1_l2_i4_j2 91.11111111111111
 rhs eq07_straight_k1_i4_j3 91.11111111111111
 rhs eq06_through_base_k1_l1_i4_j3 91.11111111111111
 rhs eq06_through_base_k1_l2_i4_j3 91.11111111111111
 rhs eq07_straight_k1_i4_j4 91.11111111111111
 rhs eq06_through_base_k1_l1_i4_j4 91.11111111111111
 rhs eq06_through_base_k1_l2_i4_j4 91.11111111111111
 rhs eq07_straight_k1_i4_j5 91.11111111111111
 rhs eq06_through_base_k1_l1_i4_j5 91.11111111111111
 rhs eq06_through_base_k1_l2_i4_j5 91.11111111111111
 rhs eq07_straight_k1_i5_j1 96.11111111111111
 rhs eq06_through_base_k1_l1_i5_j1 96.11111111111111
 rhs eq06_through_base_k1_l2_i5_j1 96.11111111111111
 rhs eq07_straight_k1_i5_j2 96.11111111111111
 rhs eq06_through_base_k1_l1_i5_j2 96.11111111111111
 rhs eq06_through_base_k1_l2_i5_j2 96.11111111111111
 rhs eq07_straight_k1_i5_j3 96.11111111111111
 rhs eq06_through_base_k1_l1_i5_j3 96.11111111111111
 rhs eq06_through_base_k1_l2_i5_j3 96.11111111111111
 rhs eq07_straight_k1_i5_j4 96.11111111111111
 rhs eq06_through_base_k1_l1_i5_j4 96.11111111111111
 rhs eq06_through_base_k1_l2_i5_j4 96.11111111111111
 rhs eq07_straight_k1_i5_j5 96.11111111111111
 rhs eq06_through_base_k1_l1_i5_j5 96.11111111111111
 rhs eq06_through_base_k1_l2_i5_j5 96.11111111111111
 rhs eq04_origin_k2_l1 1
 rhs eq07_straight_k2_i1_j1 71.11111111111111
 rhs eq06_through_base_k2_l1_i1_j1 71.11111111111111
 rhs eq06_through_base_k2_l2_i1_j1 71.11111111111111
 rhs eq07_straight_k2_i1_j2 71.11111111111111
 rhs eq06_through_base_k2_l1_i1_j2 71.11111111111111
 rhs eq06_through_base_k2_l2_i1_j2 71.11111111111111
 rhs eq07_straight_k2_i1_j3 71.11111111111111
 rhs eq06_through_base_k2_l1_i1_j3 71.11111111111111
 rhs eq06_through_base_k2_l2_i1_j3 71.11111111111111
 rhs eq07_straight_k2_i1_j4 71.11111111111111
 rhs eq06_through_base_k2_l1_i1_j4 71.11111111111111
 rhs eq06_through_base_k2_l2_i1_j4 71.11111111111111
 rhs eq07_straight_k2_i1_j5 71.11111111111111
 rhs eq06_through_base_k2_l1_i1_j5 71.11111111111111
 rhs eq06_through_base_k2_l2_i1_j5 71.11111111111111
 rhs eq07_straight_k2_i2_j1 52.111111111111114
 rhs eq06_through_base_k2_l1_i2_j1 52.111111111111114
 rhs eq06_through_base_k2_l2_i2_j1 52.111111111111114
 rhs eq07_straight_k2_i2_j2 52.111111111111114
 rhs eq06_through_base_k2_l1_i2_j2 52.111111111111114
 rhs eq06_through_base_k2_l2_i2_j2 52.111111111111114
 rhs eq07_straight_k2_i2_j3 52.111111111111114
 rhs eq06_through_base_k2_l1_i2_j3 52.111111111111114
 rhs eq06_through_base_k2_l2_i2_j3 52.111111111111114
 rhs eq07_straight_k2_i2_j4 52.111111111111114
 rhs eq06_through_base_k2_l1_i2_j4 52.111111111111114
 rhs eq06_through_base_k2_l2_i2_j4 52.111111111111114
 rhs eq07_straight_k2_i2_j5 52.111111111111114
 rhs eq06_through_base_k2_l1_i2_j5 52.111111111111114
 rhs eq06_through_base_k2_l2_i2_j5 52.111111111111114
 rhs eq07_straight_k2_i3_j1 81.11111111111111
 rhs eq06_through_base_k2_l1_i3_j1 81.11111111111111
 rhs eq06_through_base_k2_l2_i3_j1 81.11111111111111
 rhs eq07_straight_k2_i3_j2 81.11111111111111
 rhs eq06_through_base_k2_l1_i3_j2 81.11111111111111
 rhs eq06_through_base_k2_l2_i3_j2 81.11111111111111
 rhs eq07_straight_k2_i3_j3 81.11111111111111
 rhs eq06_through_base_k2_l1_i3_j3 81.11111111111111
 rhs eq06_through_base_k2_l2_i3_j3 81.11111111111111
 rhs eq07_straight_k2_i3_j4 81.11111111111111
 rhs eq06_through_base_k2_l1_i3_j4 81.11111111111111
 rhs eq06_through_base_k2_l2_i3_j4 81.11111111111111
 rhs eq07_straight_k2_i3_j5 81.11111111111111
 rhs eq06_through_base_k2_l1_i3_j5 81.11111111111111
 rhs eq06_through_base_k2_l2_i3_j5 81.11111111111111
 rhs eq07_straight_k2_i4_j1 91.11111111111111
 rhs eq06_through_base_k2_l1_i4_j1 91.11111111111111
 rhs eq06_through_base_k2_l2_i4_j1 91.11111111111111
 rhs eq07_straight_k2_i4_j2 91.11111111111111
 rhs eq06_through_base_k2_l1_i4_j2 91.11111111111111
 rhs eq06_through_base_k2_l2_i4_j2 91.11111111111111
 rhs eq07_straight_k2_i4_j3 91.11111111111111
 rhs eq06_through_base_k2_l1_i4_j3 91.11111111111111
 rhs eq06_through_base_k2_l2_i4_j3 91.11111111111111
 rhs eq07_straight_k2_i4_j4 91.11111111111111
 rhs eq06_through_base_k2_l1_i4_j4 91.11111111111111
 rhs eq06_through_base_k2_l2_i4_j4 91.11111111111111
 rhs eq07_straight_k2_i4_j5 91.11111111111111
 rhs eq06_through_base_k2_l1_i4_j5 91.11111111111111
 rhs eq06_through_base_k2_l2_i4_j5 91.11111111111111
 rhs eq07_straight_k2_i5_j1 96.11111111111111
 rhs eq06_through_base_k2_l1_i5_j1 96.11111111111111
 rhs eq06_through_base_k2_l2_i5_j1 96.11111111111111
 rhs eq07_straight_k2_i5_j2 96.11111111111111
 rhs eq06_through_base_k2_l1_i5_j2 96.11111111111111
 rhs eq06_through_base_k2_l2_i5_j2 96.11111111111111
 rhs eq07_straight_k2_i5_j3 96.11111111111111
 rhs eq06_through_base_k2_l1_i5_j3 96.11111111111111
 rhs eq06_through_base_k2_l2_i5_j3 96.11111111111111
 rhs eq07_straight_k2_i5_j4 96.11111111111111
 rhs eq06_through_base_k2_l1_i5_j4 96.11111111111111
 rhs eq06_through_base_k2_l2_i5_j4 96.11111111111111
 rhs eq07_straight_k2_i5_j5 96.11111111111111
 rhs eq06_through_base_k2_l1_i5_j5 96.11111111111111
 rhs eq06_through_base_k2_l2_i5_j5 96.11111111111111
 rhs eq04_origin_k3_l2 1
 rhs eq07_straight_k3_i1_j1 71.11111111111111
 rhs eq06_through_base_k3_l1_i1_j1 71.11111111111111
 rhs eq06_through_base_k3_l2_i1_j1 71.11111111111111
 rhs eq07_straight_k3_i1_j2 71.11111111111111
 rhs eq06_through_base_k3_l1_i1_j2 71.11111111111111
 rhs eq06_through_base_k3_l2_i1_j2 71.11111111111111
 rhs eq07_straight_k3_i1_j3 71.11111111111111
 rhs eq06_through_base_k3_l1_i1_j3 71.11111111111111
 rhs eq06_through_base_k3_l2_i1_j3 71.11111111111111
 rhs eq07_straight_k3_i1_j4 71.11111111111111
 rhs eq06_through_base_k3_l1_i1_j4 71.11111111111111
 rhs eq06_through_base_k3_l2_i1_j4 71.11111111111111
 rhs eq07_straight_k3_i1_j5 71.11111111111111
 rhs eq06_through_base_k3_l1_i1_j5 71.11111111111111
 rhs eq06_through_base_k3_l2_i1_j5 71.11111111111111
 rhs eq07_straight_k3_i2_j1 52.111111111111114
 rhs eq06_through_base_k3_l1_i2_j1 52.111111111111114
 rhs eq06_through_base_k3_l2_i2_j1 52.111111111111114
 rhs eq07_straight_k3_i2_j2 52.111111111111114
 rhs eq06_through_base_k3_l1_i2_j2 52.111111111111114
 rhs eq06_through_base_k3_l2_i2_j2 52.111111111111114
 rhs eq07_straight_k3_i2_j3 52.111111111111114
 rhs eq06_through_base_k3_l1_i2_j3 52.111111111111114
 rhs eq06_through_base_k3_l2_i2_j3 52.111111111111114
 rhs eq07_straight_k3_i2_j4 52.111111111111114
 rhs eq06_through_base_k3_l1_i2_j4 52.111111111111114
 rhs eq06_through_base_k3_l2_i2_j4 52.111111111111114
 rhs eq07_straight_k3_i2_j5 52.111111111111114
 rhs eq06_through_base_k3_l1_i2_j5 52.111111111111114
 rhs eq06_through_base_k3_l2_i2_j5 52.111111111111114
 rhs eq07_straight_k3_i3_j1 81.11111111111111
 rhs eq06_through_base_k3_l1_i3_j1 81.11111111111111
 rhs eq06_through_base_k3_l2_i3_j1 81.11111111111111
 rhs eq07_straight_k3_i3_j2 81.11111111111111
 rhs eq06_through_base_k3_l1_i3_j2 81.11111111111111
 rhs eq06_through_base_k3_l2_i3_j2 81.11111111111111
 rhs eq07_straight_k3_i3_j3 81.11111111111111
 rhs eq06_through_base_k3_l1_i3_j3 81.11111111111111
 rhs eq06_through_base_k3_l2_i3_j3 81.11111111111111
 rhs eq07_straight_k3_i3_j4 81.11111111111111
 rhs eq06_through_base_k3_l1_i3_j4 81.11111111111111
 rhs eq06_through_base_k3_l2_i3_j4 81.11111111111111
 rhs eq07_straight_k3_i3_j5 81.11111111111111
 rhs eq06_through_base_k3_l1_i3_j5 81.11111111111111
 rhs eq06_through_base_k3_l2_i3_j5 81.11111111111111
 rhs eq07_straight_k3_i4_j1 91.11111111111111
 rhs eq06_through_base_k3_l1_i4_j1 91.11111111111111
 rhs eq06_through_base_k3_l2_i4_j1 91.11111111111111
 rhs eq07_straight_k3_i4_j2 91.11111111111111
 rhs eq06_through_base_k3_l1_i4_j2 91.11111111111111
 rhs eq06_through_base_k3_l2_i4_j2 91.11111111111111
 rhs eq07_straight_k3_i4_j3 91.11111111111111
 rhs eq06_through_base_k3_l1_i4_j3 91.11111111111111
 rhs eq06_through_base_k3_l2_i4_j3 91.11111111111111
 rhs eq07_straight_k3_i4_j4 91.11111111111111
 rhs eq06_through_base_k3_l1_i4_j4 91.11111111111111
 rhs eq06_through_base_k3_l2_i4_j4 91.11111111111111
 rhs eq07_straight_k3_i4_j5 91.11111111111111
 rhs eq06_through_base_k3_l1_i4_j5 91.11111111111111
 rhs eq06_through_base_k3_l2_i4_j5 91.11111111111111
 rhs eq07_straight_k3_i5_j1 96.11111111111111
 rhs eq06_through_base_k3_l1_i5_j1 96.11111111111111
 rhs eq06_through_base_k3_l2_i5_j1 96.11111111111111
 rhs eq07_straight_k3_i5_j2 96.11111111111111
 rhs eq06_through_base_k3_l1_i5_j2 96.11111111111111
 rhs eq06_through_base_k3_l2_i5_j2 96.11111111111111
 rhs eq07_straight_k3_i5_j3 96.11111111111111
 rhs eq06_through_base_k3_l1_i5_j3 96.11111111111111
 rhs eq06_through_base_k3_l2_i5_j3 96.11111111111111
 rhs eq07_straight_k3_i5_j4 96.11111111111111
 rhs eq06_through_base_k3_l1_i5_j4 96.11111111111111
 rhs eq06_through_base_k3_l2_i5_j4 96.11111111111111
 rhs eq07_straight_k3_i5_j5 96.11111111111111
 rhs eq06_through_base_k3_l1_i5_j5 96.11111111111111
 rhs eq06_through_base_k3_l2_i5_j5 96.11111111111111
 rhs eq24_multiplier_i1 1
 rhs eq25_enough_tugs_i1 -1
 rhs eq25_complementary_i1 1
 rhs eq26_stationary_up_k1_i1 1
 rhs eq26_stationary_down_k1_i1 3
 rhs eq26_stationary_up_k2_i1 1
 rhs eq26_stationary_down_k2_i1 3
 rhs eq26_stationary_up_k3_i1 1
 rhs eq26_stationary_down_k3_i1 3
 rhs eq26_multiplier_i1 1
 rhs eq26_complementary_i1 3
 rhs eq27_stationary_up_k1_i1 -1
 rhs eq27_stationary_down_k1_i1 1
 rhs eq27_stationary_up_k2_i1 -1
 rhs eq27_stationary_down_k2_i1 1
 rhs eq27_stationary_up_k3_i1 -1
 rhs eq27_stationary_down_k3_i1 1
 rhs eq27_multiplier_i1 1
 rhs eq27_enough_power_i1 -1
 rhs eq24_multiplier_i2 1
 rhs eq25_enough_tugs_i2 -2
 rhs eq25_complementary_i2 2
 rhs eq26_stationary_up_k1_i2 1
 rhs eq26_stationary_down_k1_i2 3
 rhs eq26_stationary_up_k2_i2 1
 rhs eq26_stationary_down_k2_i2 3
 rhs eq26_stationary_up_k3_i2 1
 rhs eq26_stationary_down_k3_i2 3
 rhs eq26_multiplier_i2 1
 rhs eq26_complementary_i2 4
 rhs eq27_stationary_up_k1_i2 -1
 rhs eq27_stationary_down_k1_i2 1
 rhs eq27_stationary_up_k2_i2 -1
 rhs eq27_stationary_down_k2_i2 1
 rhs eq27_stationary_up_k3_i2 -1
 rhs eq27_stationary_down_k3_i2 1
 rhs eq27_multiplier_i2 1
 rhs eq27_enough_power_i2 -801
 rhs eq27_complementary_i2 800
 rhs eq24_multiplier_i3 1
 rhs eq25_enough_tugs_i3 -2
 rhs eq25_complementary_i3 2
 rhs eq26_stationary_up_k1_i3 1
 rhs eq26_stationary_down_k1_i3 3
 rhs eq26_stationary_up_k2_i3 1
 rhs eq26_stationary_down_k2_i3 3
 rhs eq26_stationary_up_k3_i3 1
 rhs eq26_stationary_down_k3_i3 3
 rhs eq26_multiplier_i3 1
 rhs eq26_complementary_i3 4
 rhs eq27_stationary_up_k1_i3 -1
 rhs eq27_stationary_down_k1_i3 1
 rhs eq27_stationary_up_k2_i3 -1
 rhs eq27_stationary_down_k2_i3 1
 rhs eq27_stationary_up_k3_i3 -1
 rhs eq27_stationary_down_k3_i3 1
 rhs eq27_multiplier_i3 1
 rhs eq27_enough_power_i3 -801
 rhs eq27_complementary_i3 800
 rhs eq24_multiplier_i4 1
 rhs eq25_enough_tugs_i4 -1
 rhs eq25_complementary_i4 1
 rhs eq26_stationary_up_k1_i4 1
 rhs eq26_stationary_down_k1_i4 3
 rhs eq26_stationary_up_k2_i4 1
 rhs eq26_stationary_down_k2_i4 3
 rhs eq26_stationary_up_k3_i4 1
 rhs eq26_stationary_down_k3_i4 3
 rhs eq26_multiplier_i4 1
 rhs eq26_complementary_i4 3
 rhs eq27_stationary_up_k1_i4 -1
 rhs eq27_stationary_down_k1_i4 1
 rhs eq27_stationary_up_k2_i4 -1
 rhs eq27_stationary_down_k2_i4 1
 rhs eq27_stationary_up_k3_i4 -1
 rhs eq27_stationary_down_k3_i4 1
 rhs eq27_multiplier_i4 1
 rhs eq27_enough_power_i4 -1
 rhs eq24_multiplier_i5 1
 rhs eq25_enough_tugs_i5 -2
 rhs eq25_complementary_i5 2
 rhs eq26_stationary_up_k1_i5 1
 rhs eq26_stationary_down_k1_i5 3
 rhs eq26_stationary_up_k2_i5 1
 rhs eq26_stationary_down_k2_i5 3
 rhs eq26_stationary_up_k3_i5 1
 rhs eq26_stationary_down_k3_i5 3
 rhs eq26_multiplier_i5 1
 rhs eq26_complementary_i5 4
 rhs eq27_stationary_up_k1_i5 -1
 rhs eq27_stationary_down_k1_i5 1
 rhs eq27_stationary_up_k2_i5 -1
 rhs eq27_stationary_down_k2_i5 1
 rhs eq27_stationary_up_k3_i5 -1
 rhs eq27_stationary_down_k3_i5 1
 rhs eq27_multiplier_i5 1
 rhs eq27_enough_power_i5 -801
 rhs eq27_complementary_i5 800
 rhs sync_not_earlier_k1_i1 50
 rhs sync_not_earlier_k2_i1 50
 rhs sync_not_earlier_k3_i1 50
 rhs eq16_minimal_crew_i1 1
 rhs sync_not_earlier_k1_i2 31
 rhs sync_not_earlier_k2_i2 31
 rhs sync_not_earlier_k3_i2 31
 rhs eq16_minimal_crew_i2 2
 rhs sync_not_earlier_k1_i3 60
 rhs sync_not_earlier_k2_i3 60
 rhs sync_not_earlier_k3_i3 60
 rhs eq16_minimal_crew_i3 2
 rhs sync_not_earlier_k1_i4 70
 rhs sync_not_earlier_k2_i4 70
 rhs sync_not_earlier_k3_i4 70
 rhs eq16_minimal_crew_i4 1
 rhs sync_not_earlier_k1_i5 75
 rhs sync_not_earlier_k2_i5 75
 rhs sync_not_earlier_k3_i5 75
 rhs eq16_minimal_crew_i5 2
BOUNDS
 FX bound constant 1
 LO bound x_k1_l0_i0_j0 0
 UP bound x_k1_l0_i0_j0 1
 LO bound x_k1_l0_i0_j1 0
 UP bound x_k1_l0_i0_j1 1
 LO bound x_k1_l0_i0_j2 0
 UP bound x_k1_l0_i0_j2 1
 LO bound x_k1_l0_i0_j3 0
 UP bound x_k1_l0_i0_j3 1
 LO bound x_k1_l0_i0_j4 0
 UP bound x_k1_l0_i0_j4 1
 LO bound x_k1_l0_i0_j5 0
 UP bound x_k1_l0_i0_j5 1
 LO bound x_k1_l0_i1_j0 0
 UP bound x_k1_l0_i1_j0 1
 LO bound x_k1_l0_i1_j1 0
 UP bound x_k1_l0_i1_j1 1
 LO bound x_k1_l0_i1_j2 0
 UP bound x_k1_l0_i1_j2 1
 LO bound x_k1_l0_i1_j3 0
 UP bound x_k1_l0_i1_j3 1
 LO bound x_k1_l0_i1_j4 0
 UP bound x_k1_l0_i1_j4 1
 LO bound x_k1_l0_i1_j5 0
 UP bound x_k1_l0_i1_j5 1
 LO bound x_k1_l0_i2_j0 0
 UP bound x_k1_l0_i2_j0 1
 LO bound x_k1_l0_i2_j1 0
 UP bound x_k1_l0_i2_j1 1
 LO bound x_k1_l0_i2_j2 0
 UP bound x_k1_l0_i2_j2 1
 LO bound x_k1_l0_i2_j3 0
 UP bound x_k1_l0_i2_j3 1
 LO bound x_k1_l0_i2_j4 0
 UP bound x_k1_l0_i2_j4 1
 LO bound x_k1_l0_i2_j5 0
 UP bound x_k1_l0_i2_j5 1
 LO bound x_k1_l0_i3_j0 0
 UP bound x_k1_l0_i3_j0 1
 LO bound x_k1_l0_i3_j1 0
 UP bound x_k1_l0_i3_j1 1
 LO bound x_k1_l0_i3_j2 0
 UP bound x_k1_l0_i3_j2 1
 LO bound x_k1_l0_i3_j3 0
 UP bound x_k1_l0_i3_j3 1
 LO bound x_k1_l0_i3_j4 0
 UP bound x_k1_l0_i3_j4 1
 LO bound x_k1_l0_i3_j5 0
 UP bound x_k1_l0_i3_j5 1
 LO bound x_k1_l0_i4_j0 0
 UP bound x_k1_l0_i4_j0 1
 LO bound x_k1_l0_i4_j1 0
 UP bound x_k1_l0_i4_j1 1
 LO bound x_k1_l0_i4_j2 0
 UP bound x_k1_l0_i4_j2 1
 LO bound x_k1_l0_i4_j3 0
 UP bound x_k1_l0_i4_j3 1
 LO bound x_k1_l0_i4_j4 0
 UP bound x_k1_l0_i4_j4 1
 LO bound x_k1_l0_i4_j5 0
 UP bound x_k1_l0_i4_j5 1
 LO bound x_k1_l0_i5_j0 0
 UP bound x_k1_l0_i5_j0 1
 LO bound x_k1_l0_i5_j1 0
 UP bound x_k1_l0_i5_j1 1
 LO bound x_k1_l0_i5_j2 0
 UP bound x_k1_l0_i5_j2 1
 LO bound x_k1_l0_i5_j3 0
 UP bound x_k1_l0_i5_j3 1
 LO bound x_k1_l0_i5_j4 0
 UP bound x_k1_l0_i5_j4 1
 LO bound x_k1_l0_i5_j5 0
 UP bound x_k1_l0_i5_j5 1
 LO bound x_k1_l1_i0_j0 0
 UP bound x_k1_l1_i0_j0 1
 LO bound x_k1_l1_i0_j1 0
 UP bound x_k1_l1_i0_j1 1
 LO bound x_k1_l1_i0_j2 0
 UP bound x_k1_l1_i0_j2 1
 LO bound x_k1_l1_i0_j3 0
 UP bound x_k1_l1_i0_j3 1
 LO bound x_k1_l1_i0_j4 0
 UP bound x_k1_l1_i0_j4 1
 LO bound x_k1_l1_i0_j5 0
 UP bound x_k1_l1_i0_j5 1
 LO bound x_k1_l1_i1_j0 0
 UP bound x_k1_l1_i1_j0 1
 LO bound x_k1_l1_i1_j1 0
 UP bound x_k1_l1_i1_j1 1
 LO bound x_k1_l1_i1_j2 0
 UP bound x_k1_l1_i1_j2 1
 LO bound x_k1_l1_i1_j3 0
 UP bound x_k1_l1_i1_j3 1
 LO bound x_k1_l1_i1_j4 0
 UP bound x_k1_l1_i1_j4 1
 LO bound x_k1_l1_i1_j5 0
 UP bound x_k1_l1_i1_j5 1
 LO bound x_k1_l1_i2_j0 0
 UP bound x_k1_l1_i2_j0 1
 LO bound x_k1_l1_i2_j1 0
 UP bound x_k1_l1_i2_j1 1
 LO bound x_k1_l1_i2_j2 0
 UP bound x_k1_l1_i2_j2 1
 LO bound x_k1_l1_i2_j3 0
 UP bound x_k1_l1_i2_j3 1
 LO bound x_k1_l1_i2_j4 0
 UP bound x_k1_l1_i2_j4 1
 LO bound x_k1_l1_i2_j5 0
 UP bound x_k1_l1_i2_j5 1
 LO bound x_k1_l1_i3_j0 0
 UP bound x_k1_l1_i3_j0 1
 LO bound x_k1_l1_i3_j1 0
 UP bound x_k1_l1_i3_j1 1
 LO bound x_k1_l1_i3_j2 0
 UP bound x_k1_l1_i3_j2 1
 LO bound x_k1_l1_i3_j3 0
 UP bound x_k1_l1_i3_j3 1
 LO bound x_k1_l1_i3_j4 0
 UP bound x_k1_l1_i3_j4 1
 LO bound x_k1_l1_i3_j5 0
 UP bound x_k1_l1_i3_j5 1
 LO bound x_k1_l1_i4_j0 0
 UP bound x_k1_l1_i4_j0 1
 LO bound x_k1_l1_i4_j1 0
 UP bound x_k1_l1_i4_j1 1
 LO bound x_k1_l1_i4_j2 0
 UP bound x_k1_l1_i4_j2 1
 LO bound x_k1_l1_i4_j3 0
 UP bound x_k1_l1_i4_j3 1
 LO bound x_k1_l1_i4_j4 0
 UP bound x_k1_l1_i4_j4 1
 LO bound x_k1_l1_i4_j5 0
 UP bound x_k1_l1_i4_j5 1
 LO bound x_k1_l1_i5_j0 0
 UP bound x_k1_l1_i5_j0 1
 LO bound x_k1_l1_i5_j1 0
 UP bound x_k1_l1_i5_j1 1
 LO bound x_k1_l1_i5_j2 0
 UP bound x_k1_l1_i5_j2 1
 LO bound x_k1_l1_i5_j3 0
 UP bound x_k1_l1_i5_j3 1
 LO bound x_k1_l1_i5_j4 0
 UP bound x_k1_l1_i5_j4 1
 LO bound x_k1_l1_i5_j5 0
 UP bound x_k1_l1_i5_j5 1
 LO bound x_k1_l2_i0_j0 0
 UP bound x_k1_l2_i0_j0 1
 LO bound x_k1_l2_i0_j1 0
 UP bound x_k1_l2_i0_j1 1
 LO bound x_k1_l2_i0_j2 0
 UP bound x_k1_l2_i0_j2 1
 LO bound x_k1_l2_i0_j3 0
 UP bound x_k1_l2_i0_j3 1
 LO bound x_k1_l2_i0_j4 0
 UP bound x_k1_l2_i0_j4 1
 LO bound x_k1_l2_i0_j5 0
 UP bound x_k1_l2_i0_j5 1
 LO bound x_k1_l2_i1_j0 0
 UP bound x_k1_l2_i1_j0 1
 LO bound x_k1_l2_i1_j1 0
 UP bound x_k1_l2_i1_j1 1
 LO bound x_k1_l2_i1_j2 0
 UP bound x_k1_l2_i1_j2 1
 LO bound x_k1_l2_i1_j3 0
 UP bound x_k1_l2_i1_j3 1
 LO bound x_k1_l2_i1_j4 0
 UP bound x_k1_l2_i1_j4 1
 LO bound x_k1_l2_i1_j5 0
 UP bound x_k1_l2_i1_j5 1
 LO bound x_k1_l2_i2_j0 0
 UP bound x_k1_l2_i2_j0 1
 LO bound x_k1_l2_i2_j1 0
 UP bound x_k1_l2_i2_j1 1
 LO bound x_k1_l2_i2_j2 0
 UP bound x_k1_l2_i2_j2 1
 LO bound x_k1_l2_i2_j3 0
 UP bound x_k1_l2_i2_j3 1
 LO bound x_k1_l2_i2_j4 0
 UP bound x_k1_l2_i2_j4 1
 LO bound x_k1_l2_i2_j5 0
 UP bound x_k1_l2_i2_j5 1
 LO bound x_k1_l2_i3_j0 0
 UP bound x_k1_l2_i3_j0 1
 LO bound x_k1_l2_i3_j1 0
 UP bound x_k1_l2_i3_j1 1
 LO bound x_k1_l2_i3_j2 0
 UP bound x_k1_l2_i3_j2 1
 LO bound x_k1_l2_i3_j3 0
 UP bound x_k1_l2_i3_j3 1
 LO bound x_k1_l2_i3_j4 0
 UP bound x_k1_l2_i3_j4 1
 LO bound x_k1_l2_i3_j5 0
 UP bound x_k1_l2_i3_j5 1
 LO bound x_k1_l2_i4_j0 0
 UP bound x_k1_l2_i4_j0 1
 LO bound x_k1_l2_i4_j1 0
 UP bound x_k1_l2_i4_j1 1
 LO bound x_k1_l2_i4_j2 0
 UP bound x_k1_l2_i4_j2 1
 LO bound x_k1_l2_i4_j3 0
 UP bound x_k1_l2_i4_j3 1
 LO bound x_k1_l2_i4_j4 0
 UP bound x_k1_l2_i4_j4 1
 LO bound x_k1_l2_i4_j5 0
 UP bound x_k1_l2_i4_j5 1
 LO bound x_k1_l2_i5_j0 0
 UP bound x_k1_l2_i5_j0 1
 LO bound x_k1_l2_i5_j1 0
 UP bound x_k1_l2_i5_j1 1
 LO bound x_k1_l2_i5_j2 0
 UP bound x_k1_l2_i5_j2 1
 LO bound x_k1_l2_i5_j3 0
 UP bound x_k1_l2_i5_j3 1
 LO bound x_k1_l2_i5_j4 0
 UP bound x_k1_l2_i5_j4 1
 LO bound x_k1_l2_i5_j5 0
 UP bound x_k1_l2_i5_j5 1
 LO bound x_k2_l0_i0_j0 0
 UP bound x_k2_l0_i0_j0 1
 LO bound x_k2_l0_i0_j1 0
 UP bound x_k2_l0_i0_j1 1
 LO bound x_k2_l0_i0_j2 0
 UP bound x_k2_l0_i0_j2 1
 LO bound x_k2_l0_i0_j3 0
 UP bound x_k2_l0_i0_j3 1
 LO bound x_k2_l0_i0_j4 0
 UP bound x_k2_l0_i0_j4 1
 LO bound x_k2_l0_i0_j5 0
 UP bound x_k2_l0_i0_j5 1
 LO bound x_k2_l0_i1_j0 0
 UP bound x_k2_l0_i1_j0 1
 LO bound x_k2_l0_i1_j1 0
 UP bound x_k2_l0_i1_j1 1
 LO bound x_k2_l0_i1_j2 0
 UP bound x_k2_l0_i1_j2 1
 LO bound x_k2_l0_i1_j3 0
 UP bound x_k2_l0_i1_j3 1
 LO bound x_k2_l0_i1_j4 0
 UP bound x_k2_l0_i1_j4 1
 LO bound x_k2_l0_i1_j5 0
 UP bound x_k2_l0_i1_j5 1
 LO bound x_k2_l0_i2_j0 0
 UP bound x_k2_l0_i2_j0 1
 LO bound x_k2_l0_i2_j1 0
 UP bound x_k2_l0_i2_j1 1
 LO bound x_k2_l0_i2_j2 0
 UP bound x_k2_l0_i2_j2 1
 LO bound x_k2_l0_i2_j3 0
 UP bound x_k2_l0_i2_j3 1
 LO bound x_k2_l0_i2_j4 0
 UP bound x_k2_l0_i2_j4 1
 LO bound x_k2_l0_i2_j5 0
 UP bound x_k2_l0_i2_j5 1
 LO bound x_k2_l0_i3_j0 0
 UP bound x_k2_l0_i3_j0 1
 LO bound x_k2_l0_i3_j1 0
 UP bound x_k2_l0_i3_j1 1
 LO bound x_k2_l0_i3_j2 0
 UP bound x_k2_l0_i3_j2 1
 LO bound x_k2_l0_i3_j3 0
 UP bound x_k2_l0_i3_j3 1
 LO bound x_k2_l0_i3_j4 0
 UP bound x_k2_l0_i3_j4 1
 LO bound x_k2_l0_i3_j5 0
 UP bound x_k2_l0_i3_j5 1
 LO bound x_k2_l0_i4_j0 0
 UP bound x_k2_l0_i4_j0 1
 LO bound x_k2_l0_i4_j1 0
 UP bound x_k2_l0_i4_j1 1
 LO bound x_k2_l0_i4_j2 0
 UP bound x_k2_l0_i4_j2 1
 LO bound x_k2_l0_i4_j3 0
 UP bound x_k2_l0_i4_j3 1
 LO bound x_k2_l0_i4_j4 0
 UP bound x_k2_l0_i4_j4 1
 LO bound x_k2_l0_i4_j5 0
 UP bound x_k2_l0_i4_j5 1
 LO bound x_k2_l0_i5_j0 0
 UP bound x_k2_l0_i5_j0 1
 LO bound x_k2_l0_i5_j1 0
 UP bound x_k2_l0_i5_j1 1
 LO bound x_k2_l0_i5_j2 0
 UP bound x_k2_l0_i5_j2 1
 LO bound x_k2_l0_i5_j3 0
 UP bound x_k2_l0_i5_j3 1
 LO bound x_k2_l0_i5_j4 0
 UP bound x_k2_l0_i5_j4 1
 LO bound x_k2_l0_i5_j5 0
 UP bound x_k2_l0_i5_j5 1
 LO bound x_k2_l1_i0_j0 0
 UP bound x_k2_l1_i0_j0 1
 LO bound x_k2_l1_i0_j1 0
 UP bound x_k2_l1_i0_j1 1
 LO bound x_k2_l1_i0_j2 0
 UP bound x_k2_l1_i0_j2 1
 LO bound x_k2_l1_i0_j3 0
 UP bound x_k2_l1_i0_j3 1
 LO bound x_k2_l1_i0_j4 0
 UP bound x_k2_l1_i0_j4 1
 LO bound x_k2_l1_i0_j5 0
 UP bound x_k2_l1_i0_j5 1
 LO bound x_k2_l1_i1_j0 0
 UP bound x_k2_l1_i1_j0 1
 LO bound x_k2_l1_i1_j1 0
 UP bound x_k2_l1_i1_j1 1
 LO bound x_k2_l1_i1_j2 0
 UP bound x_k2_l1_i1_j2 1
 LO bound x_k2_l1_i1_j3 0
 UP bound x_k2_l1_i1_j3 1
 LO bound x_k2_l1_i1_j4 0
 UP bound x_k2_l1_i1_j4 1
 LO bound x_k2_l1_i1_j5 0
 UP bound x_k2_l1_i1_j5 1
 LO bound x_k2_l1_i2_j0 0
 UP bound x_k2_l1_i2_j0 1
 LO bound x_k2_l1_i2_j1 0
 UP bound x_k2_l1_i2_j1 1
 LO bound x_k2_l1_i2_j2 0
 UP bound x_k2_l1_i2_j2 1
 LO bound x_k2_l1_i2_j3 0
 UP bound x_k2_l1_i2_j3 1
 LO bound x_k2_l1_i2_j4 0
 UP bound x_k2_l1_i2_j4 1
 LO bound x_k2_l1_i2_j5 0
 UP bound x_k2_l1_i2_j5 1
 LO bound x_k2_l1_i3_j0 0
 UP bound x_k2_l1_i3_j0 1
 LO bound x_k2_l1_i3_j1 0
 UP bound x_k2_l1_i3_j1 1
 LO bound x_k2_l1_i3_j2 0
 UP bound x_k2_l1_i3_j2 1
 LO bound x_k2_l1_i3_j3 0
 UP bound x_k2_l1_i3_j3 1
 LO bound x_k2_l1_i3_j4 0
 UP bound x_k2_l1_i3_j4 1
 LO bound x_k2_l1_i3_j5 0
 UP bound x_k2_l1_i3_j5 1
 LO bound x_k2_l1_i4_j0 0
 UP bound x_k2_l1_i4_j0 1
 LO bound x_k2_l1_i4_j1 0
 UP bound x_k2_l1_i4_j1 1
 LO bound x_k2_l1_i4_j2 0
 UP bound x_k2_l1_i4_j2 1
 LO bound x_k2_l1_i4_j3 0
 UP bound x_k2_l1_i4_j3 1
 LO bound x_k2_l1_i4_j4 0
 UP bound x_k2_l1_i4_j4 1
 LO bound x_k2_l1_i4_j5 0
 UP bound x_k2_l1_i4_j5 1
 LO bound x_k2_l1_i5_j0 0
 UP bound x_k2_l1_i5_j0 1
 LO bound x_k2_l1_i5_j1 0
 UP bound x_k2_l1_i5_j1 1
 LO bound x_k2_l1_i5_j2 0
 UP bound x_k2_l1_i5_j2 1
 LO bound x_k2_l1_i5_j3 0
 UP bound x_k2_l1_i5_j3 1
 LO bound x_k2_l1_i5_j4 0
 UP bound x_k2_l1_i5_j4 1
 LO bound x_k2_l1_i5_j5 0
 UP bound x_k2_l1_i5_j5 1
 LO bound x_k2_l2_i0_j0 0
 UP bound x_k2_l2_i0_j0 1
 LO bound x_k2_l2_i0_j1 0
 UP bound x_k2_l2_i0_j1 1
 LO bound x_k2_l2_i0_j2 0
 UP bound x_k2_l2_i0_j2 1
 LO bound x_k2_l2_i0_j3 0
 UP bound x_k2_l2_i0_j3 1
 LO bound x_k2_l2_i0_j4 0
 UP bound x_k2_l2_i0_j4 1
 LO bound x_k2_l2_i0_j5 0
 UP bound x_k2_l2_i0_j5 1
 LO bound x_k2_l2_i1_j0 0
 UP bound x_k2_l2_i1_j0 1
 LO bound x_k2_l2_i1_j1 0
 UP bound x_k2_l2_i1_j1 1
 LO bound x_k2_l2_i1_j2 0
 UP bound x_k2_l2_i1_j2 1
 LO bound x_k2_l2_i1_j3 0
 UP bound x_k2_l2_i1_j3 1
 LO bound x_k2_l2_i1_j4 0
 UP bound x_k2_l2_i1_j4 1
 LO bound x_k2_l2_i1_j5 0
 UP bound x_k2_l2_i1_j5 1
 LO bound x_k2_l2_i2_j0 0
 UP bound x_k2_l2_i2_j0 1
 LO bound x_k2_l2_i2_j1 0
 UP bound x_k2_l2_i2_j1 1
 LO bound x_k2_l2_i2_j2 0
 UP bound x_k2_l2_i2_j2 1
 LO bound x_k2_l2_i2_j3 0
 UP bound x_k2_l2_i2_j3 1
 LO bound x_k2_l2_i2_j4 0
 UP bound x_k2_l2_i2_j4 1
 LO bound x_k2_l2_i2_j5 0
 UP bound x_k2_l2_i2_j5 1
 LO bound x_k2_l2_i3_j0 0
 UP bound x_k2_l2_i3_j0 1
 LO bound x_k2_l2_i3_j1 0
 UP bound x_k2_l2_i3_j1 1
 LO bound x_k2_l2_i3_j2 0
 UP bound x_k2_l2_i3_j2 1
 LO bound x_k2_l2_i3_j3 0
 UP bound x_k2_l2_i3_j3 1
 LO bound x_k2_l2_i3_j4 0
 UP bound x_k2_l2_i3_j4 1
 LO bound x_k2_l2_i3_j5 0
 UP bound x_k2_l2_i3_j5 1
 LO bound x_k2_l2_i4_j0 0
 UP bound x_k2_l2_i4_j0 1
 LO bound x_k2_l2_i4_j1 0
 UP bound x_k2_l2_i4_j1 1
 LO bound x_k2_l2_i4_j2 0
 UP bound x_k2_l2_i4_j2 1
 LO bound x_k2_l2_i4_j3 0
 UP bound x_k2_l2_i4_j3 1
 LO bound x_k2_l2_i4_j4 0
 UP bound x_k2_l2_i4_j4 1
 LO bound x_k2_l2_i4_j5 0
 UP bound x_k2_l2_i4_j5 1
 LO bound x_k2_l2_i5_j0 0
 UP bound x_k2_l2_i5_j0 1
 LO bound x_k2_l2_i5_j1 0
 UP bound x_k2_l2_i5_j1 1
 LO bound x_k2_l2_i5_j2 0
 UP bound x_k2_l2_i5_j2 1
 LO bound x_k2_l2_i5_j3 0
 UP bound x_k2_l2_i5_j3 1
 LO bound x_k2_l2_i5_j4 0
 UP bound x_k2_l2_i5_j4 1
 LO bound x_k2_l2_i5_j5 0
 UP bound x_k2_l2_i5_j5 1
 LO bound x_k3_l0_i0_j0 0
 UP bound x_k3_l0_i0_j0 1
 LO bound x_k3_l0_i0_j1 0
 UP bound x_k3_l0_i0_j1 1
 LO bound x_k3_l0_i0_j2 0
 UP bound x_k3_l0_i0_j2 1
 LO bound x_k3_l0_i0_j3 0
 UP bound x_k3_l0_i0_j3 1
 LO bound x_k3_l0_i0_j4 0
 UP bound x_k3_l0_i0_j4 1
 LO bound x_k3_l0_i0_j5 0
 UP bound x_k3_l0_i0_j5 1
 LO bound x_k3_l0_i1_j0 0
 UP bound x_k3_l0_i1_j0 1
 LO bound x_k3_l0_i1_j1 0
 UP bound x_k3_l0_i1_j1 1
 LO bound x_k3_l0_i1_j2 0
 UP bound x_k3_l0_i1_j2 1
 LO bound x_k3_l0_i1_j3 0
 UP bound x_k3_l0_i1_j3 1
 LO bound x_k3_l0_i1_j4 0
 UP bound x_k3_l0_i1_j4 1
 LO bound x_k3_l0_i1_j5 0
 UP bound x_k3_l0_i1_j5 1
 LO bound x_k3_l0_i2_j0 0
 UP bound x_k3_l0_i2_j0 1
 LO bound x_k3_l0_i2_j1 0
 UP bound x_k3_l0_i2_j1 1
 LO bound x_k3_l0_i2_j2 0
 UP bound x_k3_l0_i2_j2 1
 LO bound x_k3_l0_i2_j3 0
 UP bound x_k3_l0_i2_j3 1
 LO bound x_k3_l0_i2_j4 0
 UP bound x_k3_l0_i2_j4 1
 LO bound x_k3_l0_i2_j5 0
 UP bound x_k3_l0_i2_j5 1
 LO bound x_k3_l0_i3_j0 0
 UP bound x_k3_l0_i3_j0 1
 LO bound x_k3_l0_i3_j1 0
 UP bound x_k3_l0_i3_j1 1
 LO bound x_k3_l0_i3_j2 0
 UP bound x_k3_l0_i3_j2 1
 LO bound x_k3_l0_i3_j3 0
 UP bound x_k3_l0_i3_j3 1
 LO bound x_k3_l0_i3_j4 0
 UP bound x_k3_l0_i3_j4 1
 LO bound x_k3_l0_i3_j5 0
 UP bound x_k3_l0_i3_j5 1
 LO bound x_k3_l0_i4_j0 0
 UP bound x_k3_l0_i4_j0 1
 LO bound x_k3_l0_i4_j1 0
 UP bound x_k3_l0_i4_j1 1
 LO bound x_k3_l0_i4_j2 0
 UP bound x_k3_l0_i4_j2 1
 LO bound x_k3_l0_i4_j3 0
 UP bound x_k3_l0_i4_j3 1
 LO bound x_k3_l0_i4_j4 0
 UP bound x_k3_l0_i4_j4 1
 LO bound x_k3_l0_i4_j5 0
 UP bound x_k3_l0_i4_j5 1
 LO bound x_k3_l0_i5_j0 0
 UP bound x_k3_l0_i5_j0 1
 LO bound x_k3_l0_i5_j1 0
 UP bound x_k3_l0_i5_j1 1
 LO bound x_k3_l0_i5_j2 0
 UP bound x_k3_l0_i5_j2 1
 LO bound x_k3_l0_i5_j3 0
 UP bound x_k3_l0_i5_j3 1
 LO bound x_k3_l0_i5_j4 0
 UP bound x_k3_l0_i5_j4 1
 LO bound x_k3_l0_i5_j5 0
 UP bound x_k3_l0_i5_j5 1
 LO bound x_k3_l1_i0_j0 0
 UP bound x_k3_l1_i0_j0 1
 LO bound x_k3_l1_i0_j1 0
 UP bound x_k3_l1_i0_j1 1
 LO bound x_k3_l1_i0_j2 0
 UP bound x_k3_l1_i0_j2 1
 LO bound x_k3_l1_i0_j3 0
 UP bound x_k3_l1_i0_j3 1
 LO bound x_k3_l1_i0_j4 0
 UP bound x_k3_l1_i0_j4 1
 LO bound x_k3_l1_i0_j5 0
 UP bound x_k3_l1_i0_j5 1
 LO bound x_k3_l1_i1_j0 0
 UP bound x_k3_l1_i1_j0 1
 LO bound x_k3_l1_i1_j1 0
 UP bound x_k3_l1_i1_j1 1
 LO bound x_k3_l1_i1_j2 0
 UP bound x_k3_l1_i1_j2 1
 LO bound x_k3_l1_i1_j3 0
 UP bound x_k3_l1_i1_j3 1
 LO bound x_k3_l1_i1_j4 0
 UP bound x_k3_l1_i1_j4 1
 LO bound x_k3_l1_i1_j5 0
 UP bound x_k3_l1_i1_j5 1
 LO bound x_k3_l1_i2_j0 0
 UP bound x_k3_l1_i2_j0 1
 LO bound x_k3_l1_i2_j1 0
 UP bound x_k3_l1_i2_j1 1
 LO bound x_k3_l1_i2_j2 0
 UP bound x_k3_l1_i2_j2 1
 LO bound x_k3_l1_i2_j3 0
 UP bound x_k3_l1_i2_j3 1
 LO bound x_k3_l1_i2_j4 0
 UP bound x_k3_l1_i2_j4 1
 LO bound x_k3_l1_i2_j5 0
 UP bound x_k3_l1_i2_j5 1
 LO bound x_k3_l1_i3_j0 0
 UP bound x_k3_l1_i3_j0 1
 LO bound x_k3_l1_i3_j1 0
 UP bound x_k3_l1_i3_j1 1
 LO bound x_k3_l1_i3_j2 0
 UP bound x_k3_l1_i3_j2 1
 LO bound x_k3_l1_i3_j3 0
 UP bound x_k3_l1_i3_j3 1
 LO bound x_k3_l1_i3_j4 0
 UP bound x_k3_l1_i3_j4 1
 LO bound x_k3_l1_i3_j5 0
 UP bound x_k3_l1_i3_j5 1
 LO bound x_k3_l1_i4_j0 0
 UP bound x_k3_l1_i4_j0 1
 LO bound x_k3_l1_i4_j1 0
 UP bound x_k3_l1_i4_j1 1
 LO bound x_k3_l1_i4_j2 0
 UP bound x_k3_l1_i4_j2 1
 LO bound x_k3_l1_i4_j3 0
 UP bound x_k3_l1_i4_j3 1
 LO bound x_k3_l1_i4_j4 0
 UP bound x_k3_l1_i4_j4 1
 LO bound x_k3_l1_i4_j5 0
 UP bound x_k3_l1_i4_j5 1
 LO bound x_k3_l1_i5_j0 0
 UP bound x_k3_l1_i5_j0 1
 LO bound x_k3_l1_i5_j1 0
 UP bound x_k3_l1_i5_j1 1
 LO bound x_k3_l1_i5_j2 0
 UP bound x_k3_l1_i5_j2 1
 LO bound x_k3_l1_i5_j3 0
 UP bound x_k3_l1_i5_j3 1
 LO bound x_k3_l1_i5_j4 0
 UP bound x_k3_l1_i5_j4 1
 LO bound x_k3_l1_i5_j5 0
 UP bound x_k3_l1_i5_j5 1
 LO bound x_k3_l2_i0_j0 0
 UP bound x_k3_l2_i0_j0 1
 LO bound x_k3_l2_i0_j1 0
 UP bound x_k3_l2_i0_j1 1
 LO bound x_k3_l2_i0_j2 0
 UP bound x_k3_l2_i0_j2 1
 LO bound x_k3_l2_i0_j3 0
 UP bound x_k3_l2_i0_j3 1
 LO bound x_k3_l2_i0_j4 0
 UP bound x_k3_l2_i0_j4 1
 LO bound x_k3_l2_i0_j5 0
 UP bound x_k3_l2_i0_j5 1
 LO bound x_k3_l2_i1_j0 0
 UP bound x_k3_l2_i1_j0 1
 LO bound x_k3_l2_i1_j1 0
 UP bound x_k3_l2_i1_j1 1
 LO bound x_k3_l2_i1_j2 0
 UP bound x_k3_l2_i1_j2 1
 LO bound x_k3_l2_i1_j3 0
 UP bound x_k3_l2_i1_j3 1
 LO bound x_k3_l2_i1_j4 0
 UP bound x_k3_l2_i1_j4 1
 LO bound x_k3_l2_i1_j5 0
 UP bound x_k3_l2_i1_j5 1
 LO bound x_k3_l2_i2_j0 0
 UP bound x_k3_l2_i2_j0 1
 LO bound x_k3_l2_i2_j1 0
 UP bound x_k3_l2_i2_j1 1
 LO bound x_k3_l2_i2_j2 0
 UP bound x_k3_l2_i2_j2 1
 LO bound x_k3_l2_i2_j3 0
 UP bound x_k3_l2_i2_j3 1
 LO bound x_k3_l2_i2_j4 0
 UP bound x_k3_l2_i2_j4 1
 LO bound x_k3_l2_i2_j5 0
 UP bound x_k3_l2_i2_j5 1
 LO bound x_k3_l2_i3_j0 0
 UP bound x_k3_l2_i3_j0 1
 LO bound x_k3_l2_i3_j1 0
 UP bound x_k3_l2_i3_j1 1
 LO bound x_k3_l2_i3_j2 0
 UP bound x_k3_l2_i3_j2 1
 LO bound x_k3_l2_i3_j3 0
 UP bound x_k3_l2_i3_j3 1
 LO bound x_k3_l2_i3_j4 0
 UP bound x_k3_l2_i3_j4 1
 LO bound x_k3_l2_i3_j5 0
 UP bound x_k3_l2_i3_j5 1
 LO bound x_k3_l2_i4_j0 0
 UP bound x_k3_l2_i4_j0 1
 LO bound x_k3_l2_i4_j1 0
 UP bound x_k3_l2_i4_j1 1
 LO bound x_k3_l2_i4_j2 0
 UP bound x_k3_l2_i4_j2 1
 LO bound x_k3_l2_i4_j3 0
 UP bound x_k3_l2_i4_j3 1
 LO bound x_k3_l2_i4_j4 0
 UP bound x_k3_l2_i4_j4 1
 LO bound x_k3_l2_i4_j5 0
 UP bound x_k3_l2_i4_j5 1
 LO bound x_k3_l2_i5_j0 0
 UP bound x_k3_l2_i5_j0 1
 LO bound x_k3_l2_i5_j1 0
 UP bound x_k3_l2_i5_j1 1
 LO bound x_k3_l2_i5_j2 0
 UP bound x_k3_l2_i5_j2 1
 LO bound x_k3_l2_i5_j3 0
 UP bound x_k3_l2_i5_j3 1
 LO bound x_k3_l2_i5_j4 0
 UP bound x_k3_l2_i5_j4 1
 LO bound x_k3_l2_i5_j5 0
 UP bound x_k3_l2_i5_j5 1
 LO bound xp_k1_i1 0
 UP bound xp_k1_i1 1
 LO bound xp_k1_i2 0
 UP bound xp_k1_i2 1
 LO bound xp_k1_i3 0
 UP bound xp_k1_i3 1
 LO bound xp_k1_i4 0
 UP bound xp_k1_i4 1
 LO bound xp_k1_i5 0
 UP bound xp_k1_i5 1
 LO bound xp_k2_i1 0
 UP bound xp_k2_i1 1
 LO bound xp_k2_i2 0
 UP bound xp_k2_i2 1
 LO bound xp_k2_i3 0
 UP bound xp_k2_i3 1
 LO bound xp_k2_i4 0
 UP bound xp_k2_i4 1
 LO bound xp_k2_i5 0
 UP bound xp_k2_i5 1
 LO bound xp_k3_i1 0
 UP bound xp_k3_i1 1
 LO bound xp_k3_i2 0
 UP bound xp_k3_i2 1
 LO bound xp_k3_i3 0
 UP bound xp_k3_i3 1
 LO bound xp_k3_i4 0
 UP bound xp_k3_i4 1
 LO bound xp_k3_i5 0
 UP bound xp_k3_i5 1
 LO bound s_k1_i1 0
 UP bound s_k1_i1 50
 LO bound s_k1_i2 0
 UP bound s_k1_i2 31
 LO bound s_k1_i3 0
 UP bound s_k1_i3 60
 LO bound s_k1_i4 0
 UP bound s_k1_i4 70
 LO bound s_k1_i5 0
 UP bound s_k1_i5 75
 LO bound s_k2_i1 0
 UP bound s_k2_i1 50
 LO bound s_k2_i2 0
 UP bound s_k2_i2 31
 LO bound s_k2_i3 0
 UP bound s_k2_i3 60
 LO bound s_k2_i4 0
 UP bound s_k2_i4 70
 LO bound s_k2_i5 0
 UP bound s_k2_i5 75
 LO bound s_k3_i1 0
 UP bound s_k3_i1 50
 LO bound s_k3_i2 0
 UP bound s_k3_i2 31
 LO bound s_k3_i3 0
 UP bound s_k3_i3 60
 LO bound s_k3_i4 0
 UP bound s_k3_i4 70
 LO bound s_k3_i5 0
 UP bound s_k3_i5 75
 LO bound y_k1_i1 0
 UP bound y_k1_i1 21.11111111111111
 LO bound y_k1_i2 0
 UP bound y_k1_i2 21.11111111111111
 LO bound y_k1_i3 0
 UP bound y_k1_i3 21.11111111111111
 LO bound y_k1_i4 0
 UP bound y_k1_i4 21.11111111111111
 LO bound y_k1_i5 0
 UP bound y_k1_i5 21.11111111111111
 LO bound y_k2_i1 0
 UP bound y_k2_i1 21.11111111111111
 LO bound y_k2_i2 0
 UP bound y_k2_i2 21.11111111111111
 LO bound y_k2_i3 0
 UP bound y_k2_i3 21.11111111111111
 LO bound y_k2_i4 0
 UP bound y_k2_i4 21.11111111111111
 LO bound y_k2_i5 0
 UP bound y_k2_i5 21.11111111111111
 LO bound y_k3_i1 0
 UP bound y_k3_i1 21.11111111111111
 LO bound y_k3_i2 0
 UP bound y_k3_i2 21.11111111111111
 LO bound y_k3_i3 0
 UP bound y_k3_i3 21.11111111111111
 LO bound y_k3_i4 0
 UP bound y_k3_i4 21.11111111111111
 LO bound y_k3_i5 0
 UP bound y_k3_i5 21.11111111111111
 LO bound Cmax 0
 UP bound Cmax 96.11111111111111
 LO bound lambda_i1 0
 UP bound lambda_i1 1
 LO bound mu1_i1 0
 UP bound mu1_i1 1
 LO bound mu2_i1 0
 UP bound mu2_i1 1
 LO bound z1_i1 0
 UP bound z1_i1 1
 LO bound z2_i1 0
 UP bound z2_i1 1
 LO bound z3_i1 0
 UP bound z3_i1 1
 LO bound multiplier_eta_k1_i1 -1
 UP bound multiplier_eta_k1_i1 1
 LO bound multiplier_eta_k2_i1 -1
 UP bound multiplier_eta_k2_i1 1
 LO bound multiplier_eta_k3_i1 -1
 UP bound multiplier_eta_k3_i1 1
 LO bound or_i1 0
 UP bound or_i1 1
 LO bound lambda_i2 0
 UP bound lambda_i2 1
 LO bound mu1_i2 0
 UP bound mu1_i2 1
 LO bound mu2_i2 0
 UP bound mu2_i2 1
 LO bound z1_i2 0
 UP bound z1_i2 1
 LO bound z2_i2 0
 UP bound z2_i2 1
 LO bound z3_i2 0
 UP bound z3_i2 1
 LO bound multiplier_eta_k1_i2 -1
 UP bound multiplier_eta_k1_i2 1
 LO bound multiplier_eta_k2_i2 -1
 UP bound multiplier_eta_k2_i2 1
 LO bound multiplier_eta_k3_i2 -1
 UP bound multiplier_eta_k3_i2 1
 LO bound or_i2 0
 UP bound or_i2 1
 LO bound lambda_i3 0
 UP bound lambda_i3 1
 LO bound mu1_i3 0
 UP bound mu1_i3 1
 LO bound mu2_i3 0
 UP bound mu2_i3 1
 LO bound z1_i3 0
 UP bound z1_i3 1
 LO bound z2_i3 0
 UP bound z2_i3 1
 LO bound z3_i3 0
 UP bound z3_i3 1
 LO bound multiplier_eta_k1_i3 -1
 UP bound multiplier_eta_k1_i3 1
 LO bound multiplier_eta_k2_i3 -1
 UP bound multiplier_eta_k2_i3 1
 LO bound multiplier_eta_k3_i3 -1
 UP bound multiplier_eta_k3_i3 1
 LO bound or_i3 0
 UP bound or_i3 1
 LO bound lambda_i4 0
 UP bound lambda_i4 1
 LO bound mu1_i4 0
 UP bound mu1_i4 1
 LO bound mu2_i4 0
 UP bound mu2_i4 1
 LO bound z1_i4 0
 UP bound z1_i4 1
 LO bound z2_i4 0
 UP bound z2_i4 1
 LO bound z3_i4 0
 UP bound z3_i4 1
 LO bound multiplier_eta_k1_i4 -1
 UP bound multiplier_eta_k1_i4 1
 LO bound multiplier_eta_k2_i4 -1
 UP bound multiplier_eta_k2_i4 1
 LO bound multiplier_eta_k3_i4 -1
 UP bound multiplier_eta_k3_i4 1
 LO bound or_i4 0
 UP bound or_i4 1
 LO bound lambda_i5 0
 UP bound lambda_i5 1
 LO bound mu1_i5 0
 UP bound mu1_i5 1
 LO bound mu2_i5 0
 UP bound mu2_i5 1
 LO bound z1_i5 0
 UP bound z1_i5 1
 LO bound z2_i5 0
 UP bound z2_i5 1
 LO bound z3_i5 0
 UP bound z3_i5 1
 LO bound multiplier_eta_k1_i5 -1
 UP bound multiplier_eta_k1_i5 1
 LO bound multiplier_eta_k2_i5 -1
 UP bound multiplier_eta_k2_i5 1
 LO bound multiplier_eta_k3_i5 -1
 UP bound multiplier_eta_k3_i5 1
 LO bound or_i5 0
 UP bound or_i5 1
 LO bound common_start_i1 20
 UP bound common_start_i1 50
 LO bound common_start_i2 1
 UP bound common_start_i2 31
 LO bound common_start_i3 30
 UP bound common_start_i3 60
 LO bound common_start_i4 40
 UP bound common_start_i4 70
 LO bound common_start_i5 45
 UP bound common_start_i5 75
ENDATA
