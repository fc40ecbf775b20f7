"""Plans a port's tugboats for a day and proves the plan optimal."""
