# Introduction

%{concept:collisions}
