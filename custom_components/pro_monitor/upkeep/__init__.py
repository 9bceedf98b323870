"""What is done for a monitor beside polling it: its clock, its absences and its port."""
