let notAnnotated = 1
